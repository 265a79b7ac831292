id: escapes-before-delimiter
section: "4"
description: An escaped character does not pair with the next one
input: |
  \***a\***
ast:
  - type: Paragraph
    children:
      - {type: Text, value: "*"}
      - type: Emphasis
        children:
          - {type: Text, value: a*}
messages: []

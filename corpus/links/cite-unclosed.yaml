id: links-cite-unclosed
section: "4"
description: A cite target that never closes is text
input: |
  [a][@b **c**
ast:
  - type: Paragraph
    children:
      - {type: Text, value: "[a][@b "}
      - type: Emphasis
        children:
          - {type: Text, value: c}
messages: []

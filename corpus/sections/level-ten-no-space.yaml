id: sections-level-ten-no-space
section: "3"
description: Ten signs with no space are an ordinary paragraph
input: |
  ==========**a**
ast:
  - type: Paragraph
    children:
      - {type: Text, value: ==========}
      - type: Emphasis
        children:
          - {type: Text, value: a}
messages: []

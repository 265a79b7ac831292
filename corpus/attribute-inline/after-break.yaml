id: attribute-inline-after-break
section: "5"
description: A TextBreak takes no block
input: |
  a\
  {.x} b
ast:
  - type: Paragraph
    attributes: []
    children:
      - {type: Text, value: a}
      - {type: TextBreak}
      - {type: Text, value: "{.x} b"}
messages: []

id: attribute-syntax-unclosed
section: "5"
description: "Ruling: an unclosed block or quoted value is text"
input: |
  a {.x

  b {k="v}
ast:
  - type: Paragraph
    attributes: []
    children:
      - {type: Text, value: "a {.x"}
  - type: Paragraph
    attributes: []
    children:
      - {type: Text, value: 'b {k="v}'}
messages: []

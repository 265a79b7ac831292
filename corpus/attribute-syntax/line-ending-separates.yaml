id: attribute-syntax-line-ending-separates
section: "5"
description: "Ruling: a line ending separates tokens"
input: |
  a {.x
    .y
  k=1}
ast:
  - type: Paragraph
    attributes:
      - {key: class, value: [x, y]}
      - {key: k, value: "1"}
    children:
      - {type: Text, value: a}
messages: []

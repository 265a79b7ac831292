id: comments-before-attribute-line
section: "1"
description: A comment does not part a block from its attribute line
input: |
  ebb
  # aside
  {.x}
ast:
  - type: Paragraph
    attributes:
      - {key: class, value: [x]}
    children:
      - {type: Text, value: ebb}
messages: []

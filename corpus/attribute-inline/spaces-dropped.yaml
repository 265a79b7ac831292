id: attribute-inline-spaces-dropped
section: "5"
description: Spaces between node and block are dropped
input: |
  **a**   {.x} b
ast:
  - type: Paragraph
    attributes: []
    children:
      - type: Emphasis
        attributes:
          - {key: class, value: [x]}
        children:
          - {type: Text, value: a}
      - {type: Text, value: " b"}
messages: []

id: attribute-inline-empty-block
section: "5"
description: An empty block uses up the node's slot
input: |
  **a**{} {.y} b
ast:
  - type: Paragraph
    attributes: []
    children:
      - type: Emphasis
        attributes: []
        children:
          - {type: Text, value: a}
      - {type: Text, value: " {.y} b"}
messages: []

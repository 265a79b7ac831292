id: attribute-chains-below-openers
section: "5"
description: Below a fence opener or named block an attribute line is content
input: |
  $$$
  {.x}
  $$$
  :::n
  {.y}
  :::
ast:
  - type: MathBlock
    raw: "{.x}"
    attributes: []
  - type: NamedBlock
    name: n
    attributes: []
    children:
      - type: Paragraph
        attributes: []
        children:
          - {type: Text, value: "{.y}"}
messages: []

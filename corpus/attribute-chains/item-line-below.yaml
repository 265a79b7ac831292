id: attribute-chains-item-line-below
section: "5"
description: An item's chain goes on over the line below
input: |
  - a {.x}
  {.y}
  - b
ast:
  - type: List
    kind: bullet
    start: null
    loose: false
    attributes:
      - {key: class, value: [y]}
    children:
      - type: ListItem
        attributes:
          - {key: class, value: [x]}
        children:
          - {type: Text, value: a}
      - type: ListItem
        attributes: []
        children:
          - {type: Text, value: b}
messages: []

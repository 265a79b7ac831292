id: attribute-chains-item-only-attributes
section: "5"
description: "Ruling: an item of only attributes takes them"
input: |
  - {.x}{.y}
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
        children: []
messages: []

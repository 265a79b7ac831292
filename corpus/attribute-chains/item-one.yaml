id: attribute-chains-item-one
section: "5"
description: One block on an item goes to the List, also after a node
input: |
  - a
  - **b** {.x}
  - c
ast:
  - type: List
    kind: bullet
    start: null
    loose: false
    attributes:
      - {key: class, value: [x]}
    children:
      - type: ListItem
        attributes: []
        children:
          - {type: Text, value: a}
      - type: ListItem
        attributes: []
        children:
          - type: Emphasis
            attributes: []
            children:
              - {type: Text, value: b}
      - type: ListItem
        attributes: []
        children:
          - {type: Text, value: c}
messages: []

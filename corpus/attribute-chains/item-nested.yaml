id: attribute-chains-item-nested
section: "5"
description: A nested item's block goes to its own List
input: |
  - a {.x}
    - b {.y}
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
          - type: List
            kind: bullet
            start: null
            loose: false
            attributes:
              - {key: class, value: [y]}
            children:
              - type: ListItem
                attributes: []
                children:
                  - {type: Text, value: b}
messages: []

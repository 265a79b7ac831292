id: attribute-chains-item-left-over
section: "5"
description: An item's text takes no third block
input: |
  1. a {.x}{.y}{}
ast:
  - type: List
    kind: numbered
    start: 1
    loose: false
    attributes: []
    children:
      - type: ListItem
        attributes:
          - {key: class, value: [y]}
        children:
          - {type: Text, value: a}
messages:
  - {code: attributes-dropped, range: 1:6-1:10}

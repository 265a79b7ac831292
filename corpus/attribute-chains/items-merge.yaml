id: attribute-chains-items-merge
section: "5"
description: "Ruling: what several items give their List is merged"
input: |
  - a {.x k=1}
  - b {#i .y}
ast:
  - type: List
    kind: bullet
    start: null
    loose: false
    attributes:
      - {key: class, value: [x, y]}
      - {key: k, value: "1"}
      - {key: id, value: i}
    children:
      - type: ListItem
        attributes: []
        children:
          - {type: Text, value: a}
      - type: ListItem
        attributes: []
        children:
          - {type: Text, value: b}
messages: []

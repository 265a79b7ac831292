id: comments-in-list
section: "1"
description: A comment neither ends nor loosens a list
input: |
  - ebb
  # aside
  - flow
ast:
  - type: List
    kind: bullet
    start: null
    loose: false
    children:
      - type: ListItem
        children:
          - {type: Text, value: ebb}
      - type: ListItem
        children:
          - {type: Text, value: flow}
messages: []

id: lists-blank-then-marker
section: "3"
description: After a blank line, a marker at column 0 starts a new List
input: |
  1. a

  2. b
ast:
  - type: List
    kind: numbered
    start: 1
    loose: false
    children:
      - type: ListItem
        children:
          - {type: Text, value: a}
  - type: List
    kind: numbered
    start: 2
    loose: false
    children:
      - type: ListItem
        children:
          - {type: Text, value: b}
messages: []

id: lists-only-first-number
section: "3"
description: Only the first number counts
input: |
  7. a
  2. b
ast:
  - type: List
    kind: numbered
    start: 7
    loose: false
    children:
      - type: ListItem
        children:
          - {type: Text, value: a}
      - type: ListItem
        children:
          - {type: Text, value: b}
messages: []

id: lists-blank-then-other-kind
section: "3"
description: A blank line between two Lists loosens neither
input: " - a\n\n 1. b\n"
ast:
  - type: List
    kind: bullet
    start: null
    loose: false
    children:
      - type: ListItem
        children:
          - {type: Text, value: a}
  - type: List
    kind: numbered
    start: 1
    loose: false
    children:
      - type: ListItem
        children:
          - {type: Text, value: b}
messages: []

id: lists-blank-then-indented-marker
section: "3"
description: A blank line between indented items loosens the List, and wraps no text
input: " 1. a\n\n\n 2. b\n"
ast:
  - type: List
    kind: numbered
    start: 1
    loose: true
    children:
      - type: ListItem
        children:
          - {type: Text, value: a}
      - type: ListItem
        children:
          - {type: Text, value: b}
messages: []

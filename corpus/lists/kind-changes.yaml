id: lists-kind-changes
section: "3"
description: A marker of another kind starts a new List
input: |
  - a
  - [x] b
  4. c
  - d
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
    kind: checklist
    start: null
    loose: false
    children:
      - type: TaskItem
        checked: true
        children:
          - {type: Text, value: b}
  - type: List
    kind: numbered
    start: 4
    loose: false
    children:
      - type: ListItem
        children:
          - {type: Text, value: c}
  - type: List
    kind: bullet
    start: null
    loose: false
    children:
      - type: ListItem
        children:
          - {type: Text, value: d}
messages: []

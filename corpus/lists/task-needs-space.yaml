id: lists-task-needs-space
section: "3"
description: A box with no space after it is text
input: |
  - [x]
  - [x]a
  - [y] b
ast:
  - type: List
    kind: bullet
    start: null
    loose: false
    children:
      - type: ListItem
        children:
          - {type: Text, value: "[x]"}
      - type: ListItem
        children:
          - {type: Text, value: "[x]a"}
      - type: ListItem
        children:
          - {type: Text, value: "[y] b"}
messages: []

id: lists-zero-start
section: "3"
description: A list may start at 0, and leading zeros mean nothing
input: |
  000. a
ast:
  - type: List
    kind: numbered
    start: 0
    loose: false
    children:
      - type: ListItem
        children:
          - {type: Text, value: a}
messages: []

id: lists-box-after-number
section: "3"
description: A box after a number is text
input: |
  1. [x] a
ast:
  - type: List
    kind: numbered
    start: 1
    loose: false
    children:
      - type: ListItem
        children:
          - {type: Text, value: "[x] a"}
messages: []

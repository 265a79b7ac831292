id: lists-span-ends-with-item
section: "3"
description: No span leaves its item
input: |
  - **a
  - b**
ast:
  - type: List
    kind: bullet
    start: null
    loose: false
    children:
      - type: ListItem
        children:
          - {type: Text, value: "**a"}
      - type: ListItem
        children:
          - {type: Text, value: b**}
messages: []

id: lists-empty-item
section: "3"
description: A marker and its space make an empty item
input: "-\ \n- a\n"
ast:
  - type: List
    kind: bullet
    start: null
    loose: false
    children:
      - type: ListItem
        children: []
      - type: ListItem
        children:
          - {type: Text, value: a}
messages: []

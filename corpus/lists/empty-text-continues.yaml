id: lists-empty-text-continues
section: "3"
description: "Ruling: a line below an empty item continues its text"
input: "-\ \n= tide\n"
ast:
  - type: List
    kind: bullet
    start: null
    loose: false
    children:
      - type: ListItem
        children:
          - {type: Text, value: = tide}
messages: []

id: lists-bare-dash-continues
section: "3"
description: A dash with no space continues the text above
input: |
  - a
  -
ast:
  - type: List
    kind: bullet
    start: null
    loose: false
    children:
      - type: ListItem
        children:
          - {type: Text, value: a-}
messages: []

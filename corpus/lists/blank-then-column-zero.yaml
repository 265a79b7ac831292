id: lists-blank-then-column-zero
section: "3"
description: After a blank line, text at column 0 ends the list
input: |
  - a

  b
ast:
  - type: List
    kind: bullet
    start: null
    loose: false
    children:
      - type: ListItem
        children:
          - {type: Text, value: a}
  - type: Paragraph
    children:
      - {type: Text, value: b}
messages: []

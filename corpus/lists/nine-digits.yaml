id: lists-nine-digits
section: "3"
description: "Ruling: a number has at most nine digits"
input: |
  999999999. a

  1000000000. b
ast:
  - type: List
    kind: numbered
    start: 999999999
    loose: false
    children:
      - type: ListItem
        children:
          - {type: Text, value: a}
  - type: Paragraph
    children:
      - {type: Text, value: 1000000000. b}
messages: []

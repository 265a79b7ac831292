id: lists-later-paragraph-continues
section: "3"
description: A line at column 0 continues a later paragraph
input: |
  - a

    b
  c
ast:
  - type: List
    kind: bullet
    start: null
    loose: true
    children:
      - type: ListItem
        children:
          - type: Paragraph
            children:
              - {type: Text, value: a}
          - type: Paragraph
            children:
              - {type: Text, value: bc}
messages: []

id: lists-blank-between-nested-lists
section: "3"
description: A blank line between two nested Lists parts the item's own blocks
input: |
  - a
    - b

    1. c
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
          - type: List
            kind: bullet
            start: null
            loose: false
            children:
              - type: ListItem
                children:
                  - {type: Text, value: b}
          - type: List
            kind: numbered
            start: 1
            loose: false
            children:
              - type: ListItem
                children:
                  - {type: Text, value: c}
messages: []

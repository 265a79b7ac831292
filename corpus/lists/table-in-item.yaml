id: lists-table-in-item
section: "3"
description: A table may stand in an item
input: |
  - a

    | b |
    | c |
  - d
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
          - type: Table
            kind: simple
            columns:
              - {type: Column, align: left}
            head: []
            body:
              - type: Row
                children:
                  - type: Cell
                    row: 0
                    column: 0
                    children:
                      - {type: Text, value: b}
              - type: Row
                children:
                  - type: Cell
                    row: 1
                    column: 0
                    children:
                      - {type: Text, value: c}
      - type: ListItem
        children:
          - {type: Text, value: d}
messages: []

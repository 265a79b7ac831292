id: tables-backslash-in-cell
section: "3"
description: A backslash at a cell's end is text
input: |
  | a\ |
  | b\
  | c |
ast:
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
              - {type: Text, value: a\}
      - type: Row
        children:
          - type: Cell
            row: 1
            column: 0
            children:
              - {type: Text, value: b\}
      - type: Row
        children:
          - type: Cell
            row: 2
            column: 0
            children:
              - {type: Text, value: c}
messages: []

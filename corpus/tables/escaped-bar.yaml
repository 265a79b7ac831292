id: tables-escaped-bar
section: "3"
description: An escaped bar ends no cell
input: |
  | a \| b | c \\| d |
ast:
  - type: Table
    kind: simple
    columns:
      - {type: Column, align: left}
      - {type: Column, align: left}
      - {type: Column, align: left}
    head: []
    body:
      - type: Row
        children:
          - type: Cell
            row: 0
            column: 0
            children:
              - {type: Text, value: a | b}
          - type: Cell
            row: 0
            column: 1
            children:
              - {type: Text, value: c \}
          - type: Cell
            row: 0
            column: 2
            children:
              - {type: Text, value: d}
messages: []

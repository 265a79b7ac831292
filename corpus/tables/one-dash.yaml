id: tables-one-dash
section: "3"
description: "Ruling: one dash is enough for a delimiter cell"
input: |
  | a | b |
  | - | -. |
  | c | d |
  | e | f |
ast:
  - type: Table
    kind: gfm
    columns:
      - {type: Column, align: left}
      - {type: Column, align: decimal}
    head:
      - type: Row
        children:
          - type: Cell
            row: 0
            column: 0
            children:
              - {type: Text, value: a}
          - type: Cell
            row: 0
            column: 1
            children:
              - {type: Text, value: b}
    body:
      - type: Row
        children:
          - type: Cell
            row: 0
            column: 0
            children:
              - {type: Text, value: c}
          - type: Cell
            row: 0
            column: 1
            children:
              - {type: Text, value: d}
      - type: Row
        children:
          - type: Cell
            row: 1
            column: 0
            children:
              - {type: Text, value: e}
          - type: Cell
            row: 1
            column: 1
            children:
              - {type: Text, value: f}
messages: []

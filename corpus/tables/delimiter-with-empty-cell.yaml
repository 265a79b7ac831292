id: tables-delimiter-with-empty-cell
section: "3"
description: An empty cell makes the second line an ordinary row
input: |
  | a | b |
  | - | |
ast:
  - type: Table
    kind: simple
    columns:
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
              - {type: Text, value: a}
          - type: Cell
            row: 0
            column: 1
            children:
              - {type: Text, value: b}
      - type: Row
        children:
          - type: Cell
            row: 1
            column: 0
            children:
              - {type: Text, value: "-"}
          - type: Cell
            row: 1
            column: 1
            children: []
messages: []

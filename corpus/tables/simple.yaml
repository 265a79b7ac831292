id: tables-simple
section: "3"
description: Cells are trimmed, keep their inner spaces and may be empty
input: "|  a  b\t|| |\n"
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
              - {type: Text, value: a  b}
          - type: Cell
            row: 0
            column: 1
            children: []
          - type: Cell
            row: 0
            column: 2
            children: []
messages: []

id: tables-bar-in-span
section: "3"
description: A bar ends the cell inside any other span
input: |
  | **a | b** | [c|d](e) |
ast:
  - type: Table
    kind: simple
    columns:
      - {type: Column, align: left}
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
              - {type: Text, value: "**a"}
          - type: Cell
            row: 0
            column: 1
            children:
              - {type: Text, value: b**}
          - type: Cell
            row: 0
            column: 2
            children:
              - {type: Text, value: "[c"}
          - type: Cell
            row: 0
            column: 3
            children:
              - {type: Text, value: "d](e)"}
messages: []

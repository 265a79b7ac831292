id: tables-bar-after-escaped-backtick
section: "3"
description: An escaped backtick opens no code
input: |
  | \``a | b`` |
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
              - {type: Text, value: "``a"}
          - type: Cell
            row: 0
            column: 1
            children:
              - {type: Text, value: b``}
messages: []

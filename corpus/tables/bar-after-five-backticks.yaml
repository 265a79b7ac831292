id: tables-bar-after-five-backticks
section: "3"
description: Five backticks are a whole span
input: |
  | ````` | ````` |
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
              - {type: CodeInline, value: "`"}
          - type: Cell
            row: 0
            column: 1
            children:
              - {type: CodeInline, value: "`"}
messages: []

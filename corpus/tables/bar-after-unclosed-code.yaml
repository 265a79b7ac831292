id: tables-bar-after-unclosed-code
section: "3"
description: Backticks that never close hide no bar
input: |
  | ``a | b |
  | c`` | d |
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
              - {type: Text, value: b}
      - type: Row
        children:
          - type: Cell
            row: 1
            column: 0
            children:
              - {type: Text, value: c``}
          - type: Cell
            row: 1
            column: 1
            children:
              - {type: Text, value: d}
messages: []

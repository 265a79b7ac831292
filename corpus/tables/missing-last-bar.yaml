id: tables-missing-last-bar
section: "3"
description: "Ruling: a missing last bar is tolerated"
input: "| a | b\n| - | -:\n| c \ \n"
ast:
  - type: Table
    kind: gfm
    columns:
      - {type: Column, align: left}
      - {type: Column, align: right}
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
messages: []

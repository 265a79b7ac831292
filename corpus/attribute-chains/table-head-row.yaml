id: attribute-chains-table-head-row
section: "5"
description: The head row takes a block
input: |
  | a | {.x}
  | - |
  | b |
ast:
  - type: Table
    kind: gfm
    attributes: []
    columns:
      - {type: Column, align: left}
    head:
      - type: Row
        attributes:
          - {key: class, value: [x]}
        children:
          - type: Cell
            row: 0
            column: 0
            children:
              - {type: Text, value: a}
    body:
      - type: Row
        attributes: []
        children:
          - type: Cell
            row: 0
            column: 0
            children:
              - {type: Text, value: b}
messages: []

id: attribute-chains-table-line-between
section: "5"
description: "Ruling: an attribute line between rows does not end the table"
input: |
  | a |
  {.x}
  | b |
ast:
  - type: Table
    kind: simple
    attributes: []
    columns:
      - {type: Column, align: left}
    head: []
    body:
      - type: Row
        attributes:
          - {key: class, value: [x]}
        children:
          - type: Cell
            row: 0
            column: 0
            children:
              - {type: Text, value: a}
      - type: Row
        attributes: []
        children:
          - type: Cell
            row: 1
            column: 0
            children:
              - {type: Text, value: b}
messages: []

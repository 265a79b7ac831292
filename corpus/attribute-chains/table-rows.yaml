id: attribute-chains-table-rows
section: "5"
description: The last row's block goes to the Table, and another row's to that Row
input: |
  | a | {.x}
  | b | {.y}
ast:
  - type: Table
    kind: simple
    attributes:
      - {key: class, value: [y]}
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

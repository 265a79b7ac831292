id: attribute-chains-table-line-below
section: "5"
description: The last row's chain goes on over the line below
input: |
  | a | {.x}
  {.y}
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
messages: []

id: attribute-chains-table-last-row-two
section: "5"
description: Two blocks on the last row go to the Row and the Table
input: |
  | a |
  | b |{.x} {.y}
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
        attributes: []
        children:
          - type: Cell
            row: 0
            column: 0
            children:
              - {type: Text, value: a}
      - type: Row
        attributes:
          - {key: class, value: [x]}
        children:
          - type: Cell
            row: 1
            column: 0
            children:
              - {type: Text, value: b}
messages: []

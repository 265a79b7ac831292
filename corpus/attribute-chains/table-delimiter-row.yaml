id: attribute-chains-table-delimiter-row
section: "5"
description: A delimiter row has no Row to take a block
input: |
  | a |
  | - | {.x}
  | b |
ast:
  - type: Table
    kind: gfm
    attributes: []
    columns:
      - {type: Column, align: left}
    head:
      - type: Row
        attributes: []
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
messages:
  - {code: attributes-dropped, range: 2:7-2:11}

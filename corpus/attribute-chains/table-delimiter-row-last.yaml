id: attribute-chains-table-delimiter-row-last
section: "5"
description: A delimiter row that is last still gives the Table its block
input: |
  | a |
  | - | {.x}{.y}
ast:
  - type: Table
    kind: gfm
    attributes:
      - {key: class, value: [y]}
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
    body: []
messages:
  - {code: attributes-dropped, range: 2:7-2:11}

id: attribute-chains-table-no-closing-bar
section: "5"
description: With no closing bar a block is in the cell
input: |
  | a {.x}
ast:
  - type: Table
    kind: simple
    attributes: []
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
              - {type: Text, value: "a {.x}"}
messages: []

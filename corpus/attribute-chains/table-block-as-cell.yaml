id: attribute-chains-table-block-as-cell
section: "5"
description: A block between bars is a cell of text
input: |
  | a | {.x} |
ast:
  - type: Table
    kind: simple
    attributes: []
    columns:
      - {type: Column, align: left}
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
          - type: Cell
            row: 0
            column: 1
            children:
              - {type: Text, value: "{.x}"}
messages: []

id: attribute-chains-table-bar-in-value
section: "5"
description: A row's quoted value may hold a bar
input: |
  | a | {k="b|c"}
ast:
  - type: Table
    kind: simple
    attributes:
      - {key: k, value: b|c}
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
messages: []

id: comments-in-table
section: "1"
description: A comment does not count as a table's second line
input: |
  | a |
  # aside
  | - |
  # aside
  | b |
ast:
  - type: Table
    kind: gfm
    columns:
      - {type: Column, align: left}
    head:
      - type: Row
        children:
          - type: Cell
            row: 0
            column: 0
            children:
              - {type: Text, value: a}
    body:
      - type: Row
        children:
          - type: Cell
            row: 0
            column: 0
            children:
              - {type: Text, value: b}
messages: []

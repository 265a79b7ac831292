id: tables-second-delimiter
section: "3"
description: Dashes below the delimiter row are text
input: |
  | a |
  | - |
  | - |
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
              - {type: Text, value: "-"}
messages: []

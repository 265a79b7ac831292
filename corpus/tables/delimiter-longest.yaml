id: tables-delimiter-longest
section: "3"
description: The delimiter row counts as the longest line
input: |
  | a |
  | - | :-: |
ast:
  - type: Table
    kind: gfm
    columns:
      - {type: Column, align: left}
      - {type: Column, align: center}
    head:
      - type: Row
        children:
          - type: Cell
            row: 0
            column: 0
            children:
              - {type: Text, value: a}
    body: []
messages: []

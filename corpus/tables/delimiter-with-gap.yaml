id: tables-delimiter-with-gap
section: "3"
description: Dashes with a space between them are no delimiter
input: |
  | a |
  | - - |
ast:
  - type: Table
    kind: simple
    columns:
      - {type: Column, align: left}
    head: []
    body:
      - type: Row
        children:
          - type: Cell
            row: 0
            column: 0
            children:
              - {type: Text, value: a}
      - type: Row
        children:
          - type: Cell
            row: 1
            column: 0
            children:
              - {type: Text, value: "- -"}
messages: []

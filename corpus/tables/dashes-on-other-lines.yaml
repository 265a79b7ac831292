id: tables-dashes-on-other-lines
section: "3"
description: Dashes on the first or third line are text
input: |
  | - |
  | a |
  | -: |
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
              - {type: Text, value: "-"}
      - type: Row
        children:
          - type: Cell
            row: 1
            column: 0
            children:
              - {type: Text, value: a}
      - type: Row
        children:
          - type: Cell
            row: 2
            column: 0
            children:
              - {type: Text, value: "-:"}
messages: []

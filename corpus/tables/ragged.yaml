id: tables-ragged
section: "3"
description: Rows keep the cells they have
input: |
  | a |
  | -: |
  | b | c | d |
  | e | f |
ast:
  - type: Table
    kind: gfm
    columns:
      - {type: Column, align: right}
      - {type: Column, align: left}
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
          - type: Cell
            row: 0
            column: 1
            children:
              - {type: Text, value: c}
          - type: Cell
            row: 0
            column: 2
            children:
              - {type: Text, value: d}
      - type: Row
        children:
          - type: Cell
            row: 1
            column: 0
            children:
              - {type: Text, value: e}
          - type: Cell
            row: 1
            column: 1
            children:
              - {type: Text, value: f}
messages: []

id: tables-alignments
section: "3"
description: The delimiter row gives each column's alignment
input: |
  |a|b|c|d|e|f|
  |---|:--|--:|:-:|--,|--.|
ast:
  - type: Table
    kind: gfm
    columns:
      - {type: Column, align: left}
      - {type: Column, align: left}
      - {type: Column, align: right}
      - {type: Column, align: center}
      - {type: Column, align: comma}
      - {type: Column, align: decimal}
    head:
      - type: Row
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
              - {type: Text, value: b}
          - type: Cell
            row: 0
            column: 2
            children:
              - {type: Text, value: c}
          - type: Cell
            row: 0
            column: 3
            children:
              - {type: Text, value: d}
          - type: Cell
            row: 0
            column: 4
            children:
              - {type: Text, value: e}
          - type: Cell
            row: 0
            column: 5
            children:
              - {type: Text, value: f}
    body: []
messages: []

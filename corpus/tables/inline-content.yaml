id: tables-inline-content
section: "3"
description: Cells hold inline content, and no block
input: |
  | **a** | = b | ![c](d) |
ast:
  - type: Table
    kind: simple
    columns:
      - {type: Column, align: left}
      - {type: Column, align: left}
      - {type: Column, align: left}
    head: []
    body:
      - type: Row
        children:
          - type: Cell
            row: 0
            column: 0
            children:
              - type: Emphasis
                children:
                  - {type: Text, value: a}
          - type: Cell
            row: 0
            column: 1
            children:
              - {type: Text, value: = b}
          - type: Cell
            row: 0
            column: 2
            children:
              - type: ImageInline
                src: d
                alt:
                  - {type: Text, value: c}
messages: []

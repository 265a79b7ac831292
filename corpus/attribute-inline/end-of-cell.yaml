id: attribute-inline-end-of-cell
section: "5"
description: At a cell's end a block binds to a node, or is text
input: |
  | **a** {.x} | b {.y} |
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
              - type: Emphasis
                attributes:
                  - {key: class, value: [x]}
                children:
                  - {type: Text, value: a}
          - type: Cell
            row: 0
            column: 1
            children:
              - {type: Text, value: "b {.y}"}
messages: []

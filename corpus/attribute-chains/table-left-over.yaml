id: attribute-chains-table-left-over
section: "5"
description: Rows have no slot for their last inline
input: |
  | ::a | {.v}{.w}
  | ::b | {.x}{.y}{.z}
ast:
  - type: Table
    kind: simple
    attributes:
      - {key: class, value: [z]}
    columns:
      - {type: Column, align: left}
    head: []
    body:
      - type: Row
        attributes:
          - {key: class, value: [w]}
        children:
          - type: Cell
            row: 0
            column: 0
            children:
              - type: Span
                name: a
                attributes: []
                children: []
      - type: Row
        attributes:
          - {key: class, value: [y]}
        children:
          - type: Cell
            row: 1
            column: 0
            children:
              - type: Span
                name: b
                attributes: []
                children: []
messages:
  - {code: attributes-dropped, range: 1:9-1:13}
  - {code: attributes-dropped, range: 2:9-2:13}

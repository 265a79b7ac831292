id: tables-ends
section: "3"
description: A table ends at a blank line or any other line
input: |
  | a |

  | b |
  c | d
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
              - {type: Text, value: b}
  - type: Paragraph
    children:
      - {type: Text, value: c | d}
messages: []

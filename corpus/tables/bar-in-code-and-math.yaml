id: tables-bar-in-code-and-math
section: "3"
description: A bar in code or math ends no cell
input: |
  | ``a|b`` | $$|c|$$ | ``\|`` |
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
              - {type: CodeInline, value: a|b}
          - type: Cell
            row: 0
            column: 1
            children:
              - {type: MathInline, formula: "|c|"}
          - type: Cell
            row: 0
            column: 2
            children:
              - {type: CodeInline, value: \|}
messages: []

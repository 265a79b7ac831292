id: code-and-math-first-closer
section: "4"
description: Code runs to its first closer
input: |
  ``a`b```c
ast:
  - type: Paragraph
    children:
      - {type: CodeInline, value: a`b}
      - {type: Text, value: "`c"}
messages: []

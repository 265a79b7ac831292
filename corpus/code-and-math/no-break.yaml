id: code-and-math-no-break
section: "4"
description: A backslash at a line's end is no break in code
input: |
  ``a\
  b``
ast:
  - type: Paragraph
    children:
      - {type: CodeInline, value: a\b}
messages: []

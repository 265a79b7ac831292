id: code-and-math-code-spaces
section: "4"
description: Code keeps its spaces
input: |
  ``  a  b ``
ast:
  - type: Paragraph
    children:
      - {type: CodeInline, value: "  a  b "}
messages: []

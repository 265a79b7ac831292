id: code-and-math-math-spaces
section: "4"
description: "Ruling: math keeps its spaces"
input: |
  $$  a  b $$
ast:
  - type: Paragraph
    children:
      - {type: MathInline, formula: "  a  b "}
messages: []

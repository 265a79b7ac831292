id: code-and-math-each-other
section: "4"
description: Code and math are literal in each other
input: |
  ``$$`` $$``$$
ast:
  - type: Paragraph
    children:
      - {type: CodeInline, value: $$}
      - {type: Text, value: " "}
      - {type: MathInline, formula: "``"}
messages: []

id: code-and-math-five
section: "4"
description: A run of exactly five holds that one character
input: |
  ````` and $$$$$
ast:
  - type: Paragraph
    children:
      - {type: CodeInline, value: "`"}
      - {type: Text, value: " and "}
      - {type: MathInline, formula: $}
messages: []

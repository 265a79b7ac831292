id: code-and-math-line-ending
section: "4"
description: A line ending and the indentation after it are nothing
input: |
  ``a
      b`` $$c
    d$$
ast:
  - type: Paragraph
    children:
      - {type: CodeInline, value: ab}
      - {type: Text, value: " "}
      - {type: MathInline, formula: cd}
messages: []

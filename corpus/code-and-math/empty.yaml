id: code-and-math-empty
section: "4"
description: Four characters are an empty span
input: |
  a ```` $$$$
ast:
  - type: Paragraph
    children:
      - {type: Text, value: "a "}
      - {type: CodeInline, value: ""}
      - {type: Text, value: " "}
      - {type: MathInline, formula: ""}
messages: []

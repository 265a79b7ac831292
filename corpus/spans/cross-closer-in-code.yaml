id: spans-cross-closer-in-code
section: "4"
description: A closer in code or math does not count
input: |
  **a __b** ``__`` $$__$$
ast:
  - type: Paragraph
    children:
      - type: Emphasis
        children:
          - {type: Text, value: a __b}
      - {type: Text, value: " "}
      - {type: CodeInline, value: __}
      - {type: Text, value: " "}
      - {type: MathInline, formula: __}
messages: []

id: code-and-math-unclosed
section: "4"
description: Unclosed code and math are text, and markup after them works
input: |
  ``a $$b **c**
ast:
  - type: Paragraph
    children:
      - {type: Text, value: "``a $$b "}
      - type: Emphasis
        children:
          - {type: Text, value: c}
messages: []

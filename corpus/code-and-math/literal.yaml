id: code-and-math-literal
section: "4"
description: Code and math have no escapes and no markup
input: |
  ``\* **a** {.x}`` $$\{ __b__ \}$$
ast:
  - type: Paragraph
    attributes: []
    children:
      - type: CodeInline
        value: \* **a** {.x}
        attributes: []
      - {type: Text, value: " "}
      - type: MathInline
        formula: \{ __b__ \}
        attributes: []
messages: []

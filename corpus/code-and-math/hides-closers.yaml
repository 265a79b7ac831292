id: code-and-math-hides-closers
section: "4"
description: Nothing in code closes an outer span or link
input: |
  **a ``**`` b** [c $$](d)$$](e)
ast:
  - type: Paragraph
    children:
      - type: Emphasis
        children:
          - {type: Text, value: "a "}
          - {type: CodeInline, value: "**"}
          - {type: Text, value: " b"}
      - {type: Text, value: " "}
      - type: Link
        kind: external
        href: e
        target: ""
        children:
          - {type: Text, value: "c "}
          - {type: MathInline, formula: "](d)"}
messages: []

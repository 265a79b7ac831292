id: hooks-variable-unclosed
section: "4"
description: Unclosed double braces are text, and markup after them works
input: |
  {{a **b**
ast:
  - type: Paragraph
    attributes: []
    children:
      - {type: Text, value: "{{a "}
      - type: Emphasis
        attributes: []
        children:
          - {type: Text, value: b}
messages: []

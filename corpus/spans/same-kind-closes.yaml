id: spans-same-kind-closes
section: "4"
description: A span does not nest in its own kind
input: |
  **a **b** c**
ast:
  - type: Paragraph
    children:
      - type: Emphasis
        children:
          - {type: Text, value: a}
      - {type: Text, value: b}
      - type: Emphasis
        children:
          - {type: Text, value: c}
messages: []

id: spans-kinds
section: "4"
description: Each doubled delimiter has its node
input: |
  **a** __b__ ~~c~~ ""d"" ''e''
ast:
  - type: Paragraph
    children:
      - type: Emphasis
        children:
          - {type: Text, value: a}
      - {type: Text, value: " "}
      - type: Strong
        children:
          - {type: Text, value: b}
      - {type: Text, value: " "}
      - type: Strikethrough
        children:
          - {type: Text, value: c}
      - {type: Text, value: " "}
      - type: QuoteInline
        kind: double
        children:
          - {type: Text, value: d}
      - {type: Text, value: " "}
      - type: QuoteInline
        kind: single
        children:
          - {type: Text, value: e}
messages: []

id: spans-cross-plain-bracket
section: "4"
description: A lone closing bracket is no closer
input: |
  **a [b** c]
ast:
  - type: Paragraph
    children:
      - type: Emphasis
        children:
          - {type: Text, value: "a [b"}
      - {type: Text, value: " c]"}
messages: []

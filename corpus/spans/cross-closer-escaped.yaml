id: spans-cross-closer-escaped
section: "4"
description: An escaped closer does not count
input: |
  **a __b** \__
ast:
  - type: Paragraph
    children:
      - type: Emphasis
        children:
          - {type: Text, value: a __b}
      - {type: Text, value: " __"}
messages: []

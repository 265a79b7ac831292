id: spans-inner-opener-is-text
section: "4"
description: An opener left inside is text, with no message if it has no closer
input: |
  **a __b** c
ast:
  - type: Paragraph
    children:
      - type: Emphasis
        children:
          - {type: Text, value: a __b}
      - {type: Text, value: " c"}
messages: []

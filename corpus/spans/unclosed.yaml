id: spans-unclosed
section: "4"
description: What never closes is text, with its spaces, and with no message
input: |
  **  a  __b ~~c~~ ""d
ast:
  - type: Paragraph
    children:
      - {type: Text, value: "**  a  __b "}
      - type: Strikethrough
        children:
          - {type: Text, value: c}
      - {type: Text, value: ' ""d'}
messages: []

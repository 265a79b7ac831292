id: hooks-variable-empty
section: "4"
description: Empty double braces are text, with no message
input: |
  a {{}}
ast:
  - type: Paragraph
    attributes: []
    children:
      - {type: Text, value: "a {{}}"}
messages: []

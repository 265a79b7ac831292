id: attribute-syntax-escaped
section: "5"
description: An escaped brace starts no block
input: |
  a \{.x}
ast:
  - type: Paragraph
    attributes: []
    children:
      - {type: Text, value: "a {.x}"}
messages: []

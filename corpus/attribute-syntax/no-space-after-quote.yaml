id: attribute-syntax-no-space-after-quote
section: "5"
description: "Ruling: a token directly after a quoted value is malformed"
input: |
  a {k="v"l}
ast:
  - type: Paragraph
    attributes: []
    children:
      - {type: Text, value: 'a {k="v"l}'}
messages: []

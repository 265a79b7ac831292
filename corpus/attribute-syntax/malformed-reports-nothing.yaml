id: attribute-syntax-malformed-reports-nothing
section: "5"
description: "Ruling: malformed braces get no message for their repeats"
input: |
  a {#x #y !}
ast:
  - type: Paragraph
    attributes: []
    children:
      - {type: Text, value: "a {#x #y !}"}
messages: []

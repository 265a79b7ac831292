id: attribute-syntax-empty-value
section: "5"
description: "Ruling: a key with an equals sign and no value is malformed"
input: |
  a {k=}
ast:
  - type: Paragraph
    attributes: []
    children:
      - {type: Text, value: "a {k=}"}
messages: []

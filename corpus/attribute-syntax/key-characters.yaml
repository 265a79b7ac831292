id: attribute-syntax-key-characters
section: "5"
description: "Ruling: a key starts with a letter or underscore, and may hold colons"
input: |
  a {_a xml:lang=nl data-x.y2=1}
ast:
  - type: Paragraph
    attributes:
      - {key: _a, value: ""}
      - {key: xml:lang, value: nl}
      - {key: data-x.y2, value: "1"}
    children:
      - {type: Text, value: a}
messages: []

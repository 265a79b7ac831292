id: attribute-syntax-keys-of-objects
section: "5"
description: Names from JavaScript's objects are ordinary keys
input: |
  a {__proto__=1 constructor=2}
ast:
  - type: Paragraph
    attributes:
      - {key: __proto__, value: "1"}
      - {key: constructor, value: "2"}
    children:
      - {type: Text, value: a}
messages: []

id: attribute-syntax-keys-case-sensitive
section: "5"
description: Keys differ by letter case
input: |
  a {k=1 K=2 ID=3}
ast:
  - type: Paragraph
    attributes:
      - {key: k, value: "1"}
      - {key: K, value: "2"}
      - {key: ID, value: "3"}
    children:
      - {type: Text, value: a}
messages: []

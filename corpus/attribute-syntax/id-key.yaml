id: attribute-syntax-id-key
section: "5"
description: The key id is the same as a hash
input: |
  a {id=pier}
ast:
  - type: Paragraph
    attributes:
      - {key: id, value: pier}
    children:
      - {type: Text, value: a}
messages: []

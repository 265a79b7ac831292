id: attribute-syntax-class-key
section: "5"
description: The key class is split into a list
input: |
  a {class=" x  y "}
ast:
  - type: Paragraph
    attributes:
      - {key: class, value: [x, y]}
    children:
      - {type: Text, value: a}
messages: []

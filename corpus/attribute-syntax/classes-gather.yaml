id: attribute-syntax-classes-gather
section: "5"
description: All classes form one entry, where the first stood
input: |
  a {k=1 .x #i .y}
ast:
  - type: Paragraph
    attributes:
      - {key: k, value: "1"}
      - {key: class, value: [x, y]}
      - {key: id, value: i}
    children:
      - {type: Text, value: a}
messages: []

id: attribute-syntax-id-and-class-characters
section: "5"
description: "Ruling: an id or class may hold nearly any character"
input: "a {#潮/1 .w-1/2 .md:x.y#z}\n"
ast:
  - type: Paragraph
    attributes:
      - {key: id, value: 潮/1}
      - {key: class, value: [w-1/2, md:x.y#z]}
    children:
      - {type: Text, value: a}
messages: []

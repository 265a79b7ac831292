id: files-text-after-attributes
section: "3"
description: "Ruling: text after the attributes makes a paragraph"
input: |
  /a.txt {.x} b
ast:
  - type: Paragraph
    attributes: []
    children:
      - {type: Text, value: "/a.txt {.x} b"}
messages: []

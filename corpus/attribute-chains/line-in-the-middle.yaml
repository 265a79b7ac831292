id: attribute-chains-line-in-the-middle
section: "5"
description: An attribute line with text below it is in the middle of text
input: "a\ \n{.x}\ \nb\n"
ast:
  - type: Paragraph
    attributes: []
    children:
      - {type: Text, value: "a {.x} b"}
messages: []

id: attribute-inline-next-line
section: "5"
description: In the middle of text a block binds across a line ending
input: "**a**\ \n{.x} b\n"
ast:
  - type: Paragraph
    attributes: []
    children:
      - type: Emphasis
        attributes:
          - {key: class, value: [x]}
        children:
          - {type: Text, value: a}
      - {type: Text, value: " b"}
messages: []

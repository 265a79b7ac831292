id: attribute-syntax-inner-spaces
section: "5"
description: Whitespace may surround the tokens
input: "a {  .x\tk=1 }\n"
ast:
  - type: Paragraph
    attributes:
      - {key: class, value: [x]}
      - {key: k, value: "1"}
    children:
      - {type: Text, value: a}
messages: []

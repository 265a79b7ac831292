id: attribute-syntax-reading-goes-on
section: "5"
description: "Ruling: reading goes on after a malformed opening brace"
input: |
  a {1 **b** {.x} }
ast:
  - type: Paragraph
    attributes: []
    children:
      - {type: Text, value: "a {1 "}
      - type: Emphasis
        attributes:
          - {key: class, value: [x]}
        children:
          - {type: Text, value: b}
      - {type: Text, value: " }"}
messages: []

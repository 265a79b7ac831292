id: attribute-chains-after-unclosed-opener
section: "5"
description: An opener that never closes does not hide the chain
input: |
  **a [b {.x}
ast:
  - type: Paragraph
    attributes:
      - {key: class, value: [x]}
    children:
      - {type: Text, value: "**a [b"}
messages: []

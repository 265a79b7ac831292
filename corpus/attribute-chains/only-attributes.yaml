id: attribute-chains-only-attributes
section: "5"
description: A paragraph of nothing but blocks is text
input: |
  {.x} {#y}
  {}
ast:
  - type: Paragraph
    attributes: []
    children:
      - {type: Text, value: "{.x} {#y}{}"}
messages: []

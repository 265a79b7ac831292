id: attribute-chains-below-closers
section: "5"
description: Below a closer an attribute line is text
input: |
  ```
  ```
  {.x}

  :::n
  :::
  {.y}
ast:
  - type: CodeBlock
    language: text
    raw: ""
    attributes: []
  - type: Paragraph
    attributes: []
    children:
      - {type: Text, value: "{.x}"}
  - type: NamedBlock
    name: n
    attributes: []
    children: []
  - type: Paragraph
    attributes: []
    children:
      - {type: Text, value: "{.y}"}
messages: []

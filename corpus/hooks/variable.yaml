id: hooks-variable
section: "4"
description: A key is a name
input: |
  {{port.Name-2_b}}{{1}}
ast:
  - type: Paragraph
    attributes: []
    children:
      - type: Variable
        key: port.Name-2_b
        attributes: []
      - type: Variable
        key: "1"
        attributes: []
messages: []

id: hooks-variable-before-attributes
section: "4"
description: Two braces are tried before one
input: |
  **a**{{b}}
ast:
  - type: Paragraph
    attributes: []
    children:
      - type: Emphasis
        attributes: []
        children:
          - {type: Text, value: a}
      - type: Variable
        key: b
        attributes: []
messages: []

id: hooks-variable-in-code
section: "4"
description: Code holds no variable
input: |
  ``{{a b}}``
ast:
  - type: Paragraph
    attributes: []
    children:
      - type: CodeInline
        value: "{{a b}}"
        attributes: []
messages: []

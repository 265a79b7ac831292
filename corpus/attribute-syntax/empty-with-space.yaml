id: attribute-syntax-empty-with-space
section: "5"
description: Braces with only whitespace set nothing
input: |
  a { }
ast:
  - type: Paragraph
    attributes: []
    children:
      - {type: Text, value: a}
messages: []

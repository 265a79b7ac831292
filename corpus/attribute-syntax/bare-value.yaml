id: attribute-syntax-bare-value
section: "5"
description: "Ruling: a bare value holds anything but whitespace, braces and double quotes"
input: |
  a {k=/b?c=d&'e'**}
ast:
  - type: Paragraph
    attributes:
      - {key: k, value: /b?c=d&'e'**}
    children:
      - {type: Text, value: a}
messages: []

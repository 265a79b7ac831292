id: files-lone-slash
section: "3"
description: "Ruling: a slash alone is a paragraph"
input: "/\n"
ast:
  - type: Paragraph
    children:
      - {type: Text, value: /}
messages: []

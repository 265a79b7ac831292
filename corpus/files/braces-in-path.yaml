id: files-braces-in-path
section: "3"
description: "Ruling: braces in the path make a paragraph"
input: |
  /a/{{b}}.png
ast:
  - type: Paragraph
    attributes: []
    children:
      - {type: Text, value: /a/}
      - type: Variable
        key: b
        attributes: []
      - {type: Text, value: .png}
messages: []

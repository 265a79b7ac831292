id: files-text-after-path
section: "3"
description: "Ruling: a path with text after it starts a paragraph"
input: |
  /dev/null is empty
  /a.png
ast:
  - type: Paragraph
    children:
      - {type: Text, value: /dev/null is empty/a.png}
messages: []

id: definitions-markdown-definition
section: "3"
description: Markdown's link definition is text
input: |
  [a]: /b
ast:
  - type: Paragraph
    children:
      - {type: Text, value: "[a]: /b"}
messages: []

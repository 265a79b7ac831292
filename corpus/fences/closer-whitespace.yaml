id: fences-closer-whitespace
section: "3"
description: Whitespace may surround the closer
input: "```\na\n\t  ``` \t\nb\n"
ast:
  - {type: CodeBlock, language: text, raw: a}
  - type: Paragraph
    children:
      - {type: Text, value: b}
messages: []

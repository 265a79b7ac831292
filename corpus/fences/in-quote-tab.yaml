id: fences-in-quote-tab
section: "3"
description: A tab after the mark's space stays
input: "> ```\n> \ta\n> ```\n"
ast:
  - type: QuoteBlock
    children:
      - {type: CodeBlock, language: text, raw: "\ta"}
messages: []

id: fences-in-quote
section: "3"
description: In a quote content loses the mark and one space
input: |
  > ```
  >   a
  >
  >b
  > > c
  > ```
ast:
  - type: QuoteBlock
    children:
      - {type: CodeBlock, language: text, raw: "  a\n\nb\n> c"}
messages: []

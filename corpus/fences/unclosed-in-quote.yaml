id: fences-unclosed-in-quote
section: "3"
description: "Ruling: an unclosed fence ends with its quote"
input: |
  > ```
  > a
  b
ast:
  - type: QuoteBlock
    children:
      - {type: CodeBlock, language: text, raw: a}
  - type: Paragraph
    children:
      - {type: Text, value: b}
diagnostics:
  - {code: CDN-0001, level: warning}
messages:
  - {code: CDN-0001, range: 1:3-1:6}

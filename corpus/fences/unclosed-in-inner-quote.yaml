id: fences-unclosed-in-inner-quote
section: "3"
description: "Ruling: an unclosed fence ends with the inner quote"
input: |
  >> $$$
  >> a
  > b
ast:
  - type: QuoteBlock
    children:
      - type: QuoteBlock
        children:
          - {type: MathBlock, raw: a}
      - type: Paragraph
        children:
          - {type: Text, value: b}
diagnostics:
  - {code: CDN-0003, level: warning}
messages:
  - {code: CDN-0003, range: 1:4-1:7}

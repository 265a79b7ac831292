id: attribute-chains-below-quote-merges
section: "5"
description: "Ruling: the line below merges with what the quote has"
input: |
  > a {#x}
  {#y .z}
ast:
  - type: QuoteBlock
    attributes:
      - {key: id, value: x}
      - {key: class, value: [z]}
    children:
      - type: Paragraph
        attributes: []
        children:
          - {type: Text, value: a}
diagnostics:
  - {code: CDN-0020, level: warning}
messages:
  - {code: CDN-0020, range: 2:2-2:4}

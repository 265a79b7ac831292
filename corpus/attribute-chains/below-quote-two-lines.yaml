id: attribute-chains-below-quote-two-lines
section: "5"
description: Several attribute lines below a quote all bind to it
input: |
  > a
  {.x}
  {.y}
  > b
ast:
  - type: QuoteBlock
    attributes:
      - {key: class, value: [x, y]}
    children:
      - type: Paragraph
        attributes: []
        children:
          - {type: Text, value: a}
  - type: QuoteBlock
    attributes: []
    children:
      - type: Paragraph
        attributes: []
        children:
          - {type: Text, value: b}
messages: []

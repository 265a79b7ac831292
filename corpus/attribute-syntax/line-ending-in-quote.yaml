id: attribute-syntax-line-ending-in-quote
section: "5"
description: "Ruling: a block may go on over a quote's marks"
input: |
  > a {.x
  > .y}
ast:
  - type: QuoteBlock
    attributes:
      - {key: class, value: [x, y]}
    children:
      - type: Paragraph
        attributes: []
        children:
          - {type: Text, value: a}
messages: []

id: attribute-chains-quote-paragraphs-merge
section: "5"
description: "Ruling: what several paragraphs give their quote is merged"
input: |
  > a {.x}
  >
  > b {.y}
ast:
  - type: QuoteBlock
    attributes:
      - {key: class, value: [x, y]}
    children:
      - type: Paragraph
        attributes: []
        children:
          - {type: Text, value: a}
      - type: Paragraph
        attributes: []
        children:
          - {type: Text, value: b}
messages: []

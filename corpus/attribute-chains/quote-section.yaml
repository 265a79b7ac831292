id: attribute-chains-quote-section
section: "5"
description: "Ruling: a paragraph under a quoted heading is still directly in the quote"
input: |
  > = a
  > b {.x}
ast:
  - type: QuoteBlock
    attributes:
      - {key: class, value: [x]}
    children:
      - type: Section
        level: 1
        attributes: []
        heading:
          - {type: Text, value: a}
        children:
          - type: Paragraph
            attributes: []
            children:
              - {type: Text, value: b}
messages: []

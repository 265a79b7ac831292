id: attribute-chains-below-nested-quotes
section: "5"
description: "Ruling: all blocks of the line go to the outermost quote that it ends"
input: |
  >> a
  {.x}{#y}
ast:
  - type: QuoteBlock
    attributes:
      - {key: class, value: [x]}
      - {key: id, value: y}
    children:
      - type: QuoteBlock
        attributes: []
        children:
          - type: Paragraph
            attributes: []
            children:
              - {type: Text, value: a}
messages: []

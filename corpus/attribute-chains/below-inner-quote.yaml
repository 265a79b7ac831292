id: attribute-chains-below-inner-quote
section: "5"
description: "Ruling: a line that ends only the inner quote binds to that one"
input: |
  >> a
  > {.x}
ast:
  - type: QuoteBlock
    attributes: []
    children:
      - type: QuoteBlock
        attributes:
          - {key: class, value: [x]}
        children:
          - type: Paragraph
            attributes: []
            children:
              - {type: Text, value: a}
messages: []

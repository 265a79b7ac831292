id: attribute-chains-quote-one
section: "5"
description: One block in a quote goes to the quote, also after a node
input: |
  > **a** {.x}
ast:
  - type: QuoteBlock
    attributes:
      - {key: class, value: [x]}
    children:
      - type: Paragraph
        attributes: []
        children:
          - type: Emphasis
            attributes: []
            children:
              - {type: Text, value: a}
messages: []

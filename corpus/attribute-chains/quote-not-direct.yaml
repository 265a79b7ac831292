id: attribute-chains-quote-not-direct
section: "5"
description: A paragraph in a named block is not directly in the quote
input: |
  > :::n
  > a {.x}
  > :::
ast:
  - type: QuoteBlock
    attributes: []
    children:
      - type: NamedBlock
        name: n
        attributes: []
        children:
          - type: Paragraph
            attributes:
              - {key: class, value: [x]}
            children:
              - {type: Text, value: a}
messages: []

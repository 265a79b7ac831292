id: attribute-chains-quote-heading
section: "5"
description: A heading in a quote keeps its block
input: |
  > = a {.x}
ast:
  - type: QuoteBlock
    attributes: []
    children:
      - type: Section
        level: 1
        attributes:
          - {key: class, value: [x]}
        heading:
          - {type: Text, value: a}
        children: []
messages: []

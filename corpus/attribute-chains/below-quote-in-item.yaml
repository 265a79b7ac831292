id: attribute-chains-below-quote-in-item
section: "5"
description: An attribute line binds to an item's quote
input: |
  - > a
    {.x}
ast:
  - type: List
    kind: bullet
    start: null
    loose: false
    attributes: []
    children:
      - type: ListItem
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

id: attribute-chains-quote-in-item
section: "5"
description: The chain of an item's quote stops at that quote
input: |
  - > a {.x}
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

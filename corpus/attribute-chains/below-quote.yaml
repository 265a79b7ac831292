id: attribute-chains-below-quote
section: "5"
description: An attribute line with no mark binds to the quote above
input: |
  > - a
  {.x}
  b
ast:
  - type: QuoteBlock
    attributes:
      - {key: class, value: [x]}
    children:
      - type: List
        kind: bullet
        start: null
        loose: false
        attributes: []
        children:
          - type: ListItem
            attributes: []
            children:
              - {type: Text, value: a}
  - type: Paragraph
    attributes: []
    children:
      - {type: Text, value: b}
messages: []

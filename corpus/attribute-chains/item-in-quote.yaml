id: attribute-chains-item-in-quote
section: "5"
description: An item's chain does not reach the quote around it
input: |
  > - a {.x}{.y}{.z}
ast:
  - type: QuoteBlock
    attributes: []
    children:
      - type: List
        kind: bullet
        start: null
        loose: false
        attributes:
          - {key: class, value: [z]}
        children:
          - type: ListItem
            attributes:
              - {key: class, value: [y]}
            children:
              - {type: Text, value: a}
messages:
  - {code: attributes-dropped, range: 1:7-1:11}

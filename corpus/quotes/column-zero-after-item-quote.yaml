id: quotes-column-zero-after-item-quote
section: "3"
description: A mark at column 0 does not continue an item's quote
input: |
  - > ebb
  > flow
ast:
  - type: List
    kind: bullet
    start: null
    loose: false
    children:
      - type: ListItem
        children:
          - type: QuoteBlock
            children:
              - type: Paragraph
                children:
                  - {type: Text, value: ebb}
  - type: QuoteBlock
    children:
      - type: Paragraph
        children:
          - {type: Text, value: flow}
messages: []

id: quotes-column-zero-ends-list
section: "3"
description: "Ruling: a mark at column 0 below an item's text ends the list and starts a quote"
input: |
  - ebb
  > flow
ast:
  - type: List
    kind: bullet
    start: null
    loose: false
    children:
      - type: ListItem
        children:
          - {type: Text, value: ebb}
  - type: QuoteBlock
    children:
      - type: Paragraph
        children:
          - {type: Text, value: flow}
messages: []

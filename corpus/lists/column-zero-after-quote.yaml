id: lists-column-zero-after-quote
section: "3"
description: After an item's quote, text at column 0 ends the list
input: |
  - > a
  b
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
                  - {type: Text, value: a}
  - type: Paragraph
    children:
      - {type: Text, value: b}
messages: []

id: lists-text-after-quote
section: "3"
description: Text after an item's quote stands bare, and loosens nothing
input: |
  - a
    > b
    c
  - d
ast:
  - type: List
    kind: bullet
    start: null
    loose: false
    children:
      - type: ListItem
        children:
          - {type: Text, value: a}
          - type: QuoteBlock
            children:
              - type: Paragraph
                children:
                  - {type: Text, value: b}
          - {type: Text, value: c}
      - type: ListItem
        children:
          - {type: Text, value: d}
messages: []

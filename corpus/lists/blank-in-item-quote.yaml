id: lists-blank-in-item-quote
section: "3"
description: A blank line inside an item's quote loosens nothing
input: |
  - > a
    >
    > b
  - c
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
      - type: ListItem
        children:
          - {type: Text, value: c}
messages: []

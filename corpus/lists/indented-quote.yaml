id: lists-indented-quote
section: "3"
description: "Ruling: an indented quote line below the text opens a quote in the item"
input: |
  - a
    > b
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
messages: []

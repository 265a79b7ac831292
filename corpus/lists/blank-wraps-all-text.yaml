id: lists-blank-wraps-all-text
section: "3"
description: One blank line wraps all of the item's texts
input: |
  - a
    > b
    c

    d
ast:
  - type: List
    kind: bullet
    start: null
    loose: true
    children:
      - type: ListItem
        children:
          - type: Paragraph
            children:
              - {type: Text, value: a}
          - type: QuoteBlock
            children:
              - type: Paragraph
                children:
                  - {type: Text, value: b}
          - type: Paragraph
            children:
              - {type: Text, value: c}
          - type: Paragraph
            children:
              - {type: Text, value: d}
messages: []

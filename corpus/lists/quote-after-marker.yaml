id: lists-quote-after-marker
section: "3"
description: A quote mark after a marker opens a quote
input: |
  - > a
    > b
  - [x] > c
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
                  - {type: Text, value: ab}
  - type: List
    kind: checklist
    start: null
    loose: false
    children:
      - type: TaskItem
        checked: true
        children:
          - type: QuoteBlock
            children:
              - type: Paragraph
                children:
                  - {type: Text, value: c}
messages: []

id: quotes-column-zero-after-space
section: "3"
description: Column 0 in a quote is after the mark's space
input: |
  > - a
  >
  > - b
  >
  >  c
ast:
  - type: QuoteBlock
    children:
      - type: List
        kind: bullet
        start: null
        loose: false
        children:
          - type: ListItem
            children:
              - {type: Text, value: a}
      - type: List
        kind: bullet
        start: null
        loose: true
        children:
          - type: ListItem
            children:
              - type: Paragraph
                children:
                  - {type: Text, value: b}
              - type: Paragraph
                children:
                  - {type: Text, value: c}
messages: []

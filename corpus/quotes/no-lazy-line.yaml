id: quotes-no-lazy-line
section: "3"
description: A line with no mark is outside the quote
input: |
  > - ebb
    flow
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
              - {type: Text, value: ebb}
  - type: Paragraph
    children:
      - {type: Text, value: flow}
messages: []

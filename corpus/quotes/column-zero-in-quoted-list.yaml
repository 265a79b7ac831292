id: quotes-column-zero-in-quoted-list
section: "3"
description: A second mark at the quote's column 0 ends the list in it
input: |
  > - ebb
  > > flow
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
      - type: QuoteBlock
        children:
          - type: Paragraph
            children:
              - {type: Text, value: flow}
messages: []

id: quotes-nesting-spellings
section: "3"
description: Marks nest with or without spaces between them
input: |
  >> ebb
  > > flow
  >   > slack
ast:
  - type: QuoteBlock
    children:
      - type: QuoteBlock
        children:
          - type: Paragraph
            children:
              - {type: Text, value: ebbflowslack}
messages: []

id: quotes-nothing-interrupts-inside
section: "3"
description: A marker does not interrupt a paragraph in a quote
input: |
  > ebb
  > - flow
ast:
  - type: QuoteBlock
    children:
      - type: Paragraph
        children:
          - {type: Text, value: ebb- flow}
messages: []

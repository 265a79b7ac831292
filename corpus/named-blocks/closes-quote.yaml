id: named-blocks-closes-quote
section: "3"
description: A closer ends the quote that began in the block
input: |
  :::a
  > x
  :::
  y
ast:
  - type: NamedBlock
    name: a
    children:
      - type: QuoteBlock
        children:
          - type: Paragraph
            children:
              - {type: Text, value: x}
  - type: Paragraph
    children:
      - {type: Text, value: y}
messages: []

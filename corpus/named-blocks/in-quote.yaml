id: named-blocks-in-quote
section: "3"
description: A block opens and closes at one quote depth
input: |
  > :::a
  > x
  > :::
  > y
ast:
  - type: QuoteBlock
    children:
      - type: NamedBlock
        name: a
        children:
          - type: Paragraph
            children:
              - {type: Text, value: x}
      - type: Paragraph
        children:
          - {type: Text, value: y}
messages: []

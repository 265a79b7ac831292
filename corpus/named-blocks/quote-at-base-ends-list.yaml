id: named-blocks-quote-at-base-ends-list
section: "3"
description: A quote mark at the base is at column 0
input: |
  :::a
    - x
    > y
  :::
ast:
  - type: NamedBlock
    name: a
    children:
      - type: List
        kind: bullet
        start: null
        loose: false
        children:
          - type: ListItem
            children:
              - {type: Text, value: x}
      - type: QuoteBlock
        children:
          - type: Paragraph
            children:
              - {type: Text, value: y}
messages: []

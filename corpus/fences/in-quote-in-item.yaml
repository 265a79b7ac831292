id: fences-in-quote-in-item
section: "3"
description: A fence may open in the quote after a marker
input: |
  - > ```
    >  a
    > ```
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
              - {type: CodeBlock, language: text, raw: " a"}
messages: []

id: fences-in-item-in-quote
section: "3"
description: Quote mark and item indentation both go
input: |
  > - a
  >
  >   ```
  >    b
  >   ```
ast:
  - type: QuoteBlock
    children:
      - type: List
        kind: bullet
        start: null
        loose: true
        children:
          - type: ListItem
            children:
              - type: Paragraph
                children:
                  - {type: Text, value: a}
              - {type: CodeBlock, language: text, raw: " b"}
messages: []

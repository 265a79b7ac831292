id: lists-block-after-quote
section: "3"
description: After an item's quote an indented line starts a block
input: |
  - > a
    ```
    b
    ```
    = c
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
              - type: Paragraph
                children:
                  - {type: Text, value: a}
          - {type: CodeBlock, language: text, raw: b}
          - type: Section
            level: 1
            heading:
              - {type: Text, value: c}
            children: []
messages: []

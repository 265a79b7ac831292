id: lists-fence-ends-with-item-quote
section: "3"
description: A fence in an item's quote does not keep the list open
input: |
  - > ```
  a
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
              - {type: CodeBlock, language: text, raw: ""}
  - type: Paragraph
    children:
      - {type: Text, value: a}
diagnostics:
  - {code: CDN-0001, level: warning}
messages:
  - {code: CDN-0001, range: 1:5-1:8}

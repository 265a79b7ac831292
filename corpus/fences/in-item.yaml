id: fences-in-item
section: "3"
description: In an item content loses as much as stands before the opener
input: |
  - a

      ```
        b
    c
  d
      ```
ast:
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
          - {type: CodeBlock, language: text, raw: "  b\nc\nd"}
messages: []

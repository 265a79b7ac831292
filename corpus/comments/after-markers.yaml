id: comments-after-markers
section: "1"
description: After a quote mark or list marker a hash is text
input: |
  > # ebb

  - # flow
ast:
  - type: QuoteBlock
    children:
      - type: Paragraph
        children:
          - {type: Text, value: "# ebb"}
  - type: List
    kind: bullet
    start: null
    loose: false
    children:
      - type: ListItem
        children:
          - {type: Text, value: "# flow"}
messages: []

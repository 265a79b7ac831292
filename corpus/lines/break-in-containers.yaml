id: lines-break-in-containers
section: "4"
description: Breaks work in items and quotes
input: |
  - a\
    b

  > c\
  > d
ast:
  - type: List
    kind: bullet
    start: null
    loose: false
    children:
      - type: ListItem
        children:
          - {type: Text, value: a}
          - {type: TextBreak}
          - {type: Text, value: b}
  - type: QuoteBlock
    children:
      - type: Paragraph
        children:
          - {type: Text, value: c}
          - {type: TextBreak}
          - {type: Text, value: d}
messages: []

id: lists-quote-ends-later-paragraph
section: "3"
description: An indented quote line ends a later paragraph
input: |
  - a

    b
    > c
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
          - type: Paragraph
            children:
              - {type: Text, value: b}
          - type: QuoteBlock
            children:
              - type: Paragraph
                children:
                  - {type: Text, value: c}
messages: []

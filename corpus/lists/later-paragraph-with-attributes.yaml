id: lists-later-paragraph-with-attributes
section: "3"
description: "Ruling: a later paragraph with attributes stays a Paragraph in a tight item"
input: |
  - > a
    b {.x}
ast:
  - type: List
    kind: bullet
    start: null
    loose: false
    attributes: []
    children:
      - type: ListItem
        attributes: []
        children:
          - type: QuoteBlock
            attributes: []
            children:
              - type: Paragraph
                attributes: []
                children:
                  - {type: Text, value: a}
          - type: Paragraph
            attributes:
              - {key: class, value: [x]}
            children:
              - {type: Text, value: b}
messages: []

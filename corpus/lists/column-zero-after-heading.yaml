id: lists-column-zero-after-heading
section: "3"
description: "Ruling: below an item's heading, text at column 0 ends the list"
input: |
  - a

    = B
  c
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
          - type: Section
            level: 1
            heading:
              - {type: Text, value: B}
            children: []
  - type: Paragraph
    children:
      - {type: Text, value: c}
messages: []

id: lists-column-zero-after-named-block
section: "3"
description: After an item's named block, text at column 0 ends the list
input: |
  - a

    :::n
    :::
  b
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
          - type: NamedBlock
            name: n
            children: []
  - type: Paragraph
    children:
      - {type: Text, value: b}
messages: []

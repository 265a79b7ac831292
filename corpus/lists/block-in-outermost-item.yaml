id: lists-block-in-outermost-item
section: "3"
description: "Ruling: with no marker left of it, a block goes to the outermost item"
input: "    - a\n      - b\n\n c\n"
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
          - type: List
            kind: bullet
            start: null
            loose: false
            children:
              - type: ListItem
                children:
                  - {type: Text, value: b}
          - type: Paragraph
            children:
              - {type: Text, value: c}
messages: []

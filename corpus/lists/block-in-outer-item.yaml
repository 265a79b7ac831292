id: lists-block-in-outer-item
section: "3"
description: "Ruling: a block goes to the deepest item whose marker is left of it"
input: |
  - a
    - b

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

id: lists-block-in-inner-item
section: "3"
description: "Ruling: one column right of the inner marker is enough"
input: |
  - a
    - b

     c
ast:
  - type: List
    kind: bullet
    start: null
    loose: false
    children:
      - type: ListItem
        children:
          - {type: Text, value: a}
          - type: List
            kind: bullet
            start: null
            loose: true
            children:
              - type: ListItem
                children:
                  - type: Paragraph
                    children:
                      - {type: Text, value: b}
                  - type: Paragraph
                    children:
                      - {type: Text, value: c}
messages: []

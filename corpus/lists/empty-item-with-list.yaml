id: lists-empty-item-with-list
section: "3"
description: An item with no text gets no empty Paragraph
input: "-\ \n  - a\n\n  b\n"
ast:
  - type: List
    kind: bullet
    start: null
    loose: true
    children:
      - type: ListItem
        children:
          - type: List
            kind: bullet
            start: null
            loose: false
            children:
              - type: ListItem
                children:
                  - {type: Text, value: a}
          - type: Paragraph
            children:
              - {type: Text, value: b}
messages: []

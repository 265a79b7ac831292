id: lists-list-in-item-quote
section: "3"
description: Columns in an item's quote count from the mark's space
input: |
  - > - a
    >   - b
    > - c
ast:
  - type: List
    kind: bullet
    start: null
    loose: false
    children:
      - type: ListItem
        children:
          - type: QuoteBlock
            children:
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
                        loose: false
                        children:
                          - type: ListItem
                            children:
                              - {type: Text, value: b}
                  - type: ListItem
                    children:
                      - {type: Text, value: c}
messages: []

id: lists-closes-several
section: "3"
description: A marker closes every item at its column or further right
input: |
  - a
    - b
      - c
  - d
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
            loose: false
            children:
              - type: ListItem
                children:
                  - {type: Text, value: b}
                  - type: List
                    kind: bullet
                    start: null
                    loose: false
                    children:
                      - type: ListItem
                        children:
                          - {type: Text, value: c}
      - type: ListItem
        children:
          - {type: Text, value: d}
messages: []

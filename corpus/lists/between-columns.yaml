id: lists-between-columns
section: "3"
description: A marker between two columns joins the inner List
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
              - type: ListItem
                children:
                  - {type: Text, value: c}
                  - type: List
                    kind: bullet
                    start: null
                    loose: false
                    children:
                      - type: ListItem
                        children:
                          - {type: Text, value: d}
messages: []

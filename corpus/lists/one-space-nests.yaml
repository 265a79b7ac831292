id: lists-one-space-nests
section: "3"
description: Any deeper indentation nests
input: |
  10. a
   - b
    - c
ast:
  - type: List
    kind: numbered
    start: 10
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
messages: []

id: lists-left-of-parent
section: "3"
description: A line left of the parent's marker follows the nested List
input: |
  - a
    - b
      - c
  d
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
                  - {type: Text, value: d}
messages: []

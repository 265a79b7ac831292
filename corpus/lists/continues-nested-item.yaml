id: lists-continues-nested-item
section: "3"
description: A line at the parent's marker continues the nested item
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
            loose: false
            children:
              - type: ListItem
                children:
                  - {type: Text, value: bc}
messages: []

id: lists-nested-kind-changes
section: "3"
description: A nested marker of another kind starts a second List in the item
input: |
  - a
    1. b
    - c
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
            kind: numbered
            start: 1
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

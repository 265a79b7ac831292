id: lists-blank-between-nested-items
section: "3"
description: A blank line between nested items loosens only their List
input: |
  - a
    - b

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
            kind: bullet
            start: null
            loose: true
            children:
              - type: ListItem
                children:
                  - {type: Text, value: b}
              - type: ListItem
                children:
                  - {type: Text, value: c}
messages: []

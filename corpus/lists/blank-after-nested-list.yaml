id: lists-blank-after-nested-list
section: "3"
description: A blank line before an outer item loosens only the outer List
input: " - a\n   - b\n\n - c\n"
ast:
  - type: List
    kind: bullet
    start: null
    loose: true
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

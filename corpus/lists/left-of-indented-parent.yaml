id: lists-left-of-indented-parent
section: "3"
description: The outermost item is never closed by a line of text
input: "  - a\n    - b\nc\ \nd\n"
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
          - {type: Text, value: c d}
messages: []

id: lists-blank-then-nested-marker
section: "3"
description: A blank line before a nested List loosens the outer one
input: |
  - a

    - b
ast:
  - type: List
    kind: bullet
    start: null
    loose: true
    children:
      - type: ListItem
        children:
          - type: Paragraph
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
messages: []

id: lists-task-is-link
section: "3"
description: A link with the text x is no box
input: |
  - [x](u)
ast:
  - type: List
    kind: bullet
    start: null
    loose: false
    children:
      - type: ListItem
        children:
          - type: Link
            kind: external
            href: u
            target: ""
            children:
              - {type: Text, value: x}
messages: []

id: lists-paragraph-between-nested-lists
section: "3"
description: A paragraph parts two nested Lists
input: |
  - a
    - b

    c
    - d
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
          - type: Paragraph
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

id: lists-marker-ends-later-paragraph
section: "3"
description: A marker line ends a later paragraph
input: |
  - a

    b
    - c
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
          - type: Paragraph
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
      - type: ListItem
        children:
          - {type: Text, value: d}
messages: []

id: lists-section-ends-with-item
section: "3"
description: A Section ends with its item
input: |
  - a

    = B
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
          - type: Section
            level: 1
            heading:
              - {type: Text, value: B}
            children:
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

id: lists-named-block-keeps-list-open
section: "3"
description: A named block keeps the list open until it closes
input: |
  - a

    :::n
  b

  - c
  :::
    d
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
          - type: NamedBlock
            name: n
            children:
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
          - type: Paragraph
            children:
              - {type: Text, value: d}
messages: []

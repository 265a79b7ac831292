id: lists-marker-ends-definition
section: "3"
description: A marker line ends a definition in an item
input: |
  - a

    [^n]: b
  - c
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
          - type: RefDefinition
            id: n
            children:
              - {type: Text, value: b}
      - type: ListItem
        children:
          - {type: Text, value: c}
messages: []

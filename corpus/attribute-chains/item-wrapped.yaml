id: attribute-chains-item-wrapped
section: "5"
description: The Paragraph around an item's first text takes none, and a later one does
input: |
  - a {.x}{.y}

    b {.z}
ast:
  - type: List
    kind: bullet
    start: null
    loose: true
    attributes:
      - {key: class, value: [y]}
    children:
      - type: ListItem
        attributes:
          - {key: class, value: [x]}
        children:
          - type: Paragraph
            attributes: []
            children:
              - {type: Text, value: a}
          - type: Paragraph
            attributes:
              - {key: class, value: [z]}
            children:
              - {type: Text, value: b}
messages: []

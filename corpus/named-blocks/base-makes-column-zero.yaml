id: named-blocks-base-makes-column-zero
section: "3"
description: The base is the body's column 0
input: |
  :::a
      - x

      - y

      z
  :::
ast:
  - type: NamedBlock
    name: a
    children:
      - type: List
        kind: bullet
        start: null
        loose: false
        children:
          - type: ListItem
            children:
              - {type: Text, value: x}
      - type: List
        kind: bullet
        start: null
        loose: false
        children:
          - type: ListItem
            children:
              - {type: Text, value: y}
      - type: Paragraph
        children:
          - {type: Text, value: z}
messages: []

id: named-blocks-less-than-base
section: "3"
description: A line with less indentation loses only what it has
input: |
  :::a
      - x
    - y
  - z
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
          - type: ListItem
            children:
              - {type: Text, value: y}
          - type: ListItem
            children:
              - {type: Text, value: z}
messages: []

id: named-blocks-closes-list
section: "3"
description: A closer ends the list that began in the block
input: |
  :::a
  - x
    - y
  :::
  - z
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
  - type: List
    kind: bullet
    start: null
    loose: false
    children:
      - type: ListItem
        children:
          - {type: Text, value: z}
messages: []

id: named-blocks-closes-definition
section: "3"
description: A closer ends a definition
input: |
  :::a
  [^n]: x
  :::
ast:
  - type: NamedBlock
    name: a
    children:
      - type: RefDefinition
        id: n
        children:
          - {type: Text, value: x}
messages: []

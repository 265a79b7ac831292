id: attribute-chains-definition
section: "5"
description: A definition takes the last block
input: |
  [^n]: a {.x}
  [^o]: ::b {.y}{.z}
ast:
  - type: RefDefinition
    id: n
    attributes:
      - {key: class, value: [x]}
    children:
      - {type: Text, value: a}
  - type: RefDefinition
    id: o
    attributes:
      - {key: class, value: [z]}
    children:
      - type: Span
        name: b
        attributes:
          - {key: class, value: [y]}
        children: []
messages: []

id: attribute-chains-definition-only-attributes
section: "5"
description: "Ruling: a definition of only attributes takes them"
input: |
  [^n]: {.x}
ast:
  - type: RefDefinition
    id: n
    attributes:
      - {key: class, value: [x]}
    children: []
messages: []

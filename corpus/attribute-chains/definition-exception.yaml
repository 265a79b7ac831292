id: attribute-chains-definition-exception
section: "5"
description: One block after a node in a definition goes to that node
input: |
  [^n]: ::a {.x}
ast:
  - type: RefDefinition
    id: n
    attributes: []
    children:
      - type: Span
        name: a
        attributes:
          - {key: class, value: [x]}
        children: []
messages: []

id: definitions-repeated
section: "3"
description: All definitions of a name stay in the tree
input: |
  [^a]: ebb
  [^a]: flow
ast:
  - type: RefDefinition
    id: a
    children:
      - {type: Text, value: ebb}
  - type: RefDefinition
    id: a
    children:
      - {type: Text, value: flow}
messages: []

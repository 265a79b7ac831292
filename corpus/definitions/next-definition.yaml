id: definitions-next-definition
section: "3"
description: "Ruling: the next definition ends the one before"
input: |
  [^a]: ebb
    [^b]: flow
ast:
  - type: RefDefinition
    id: a
    children:
      - {type: Text, value: ebb}
  - type: RefDefinition
    id: b
    children:
      - {type: Text, value: flow}
messages: []

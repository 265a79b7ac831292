id: definitions-empty
section: "3"
description: The text may be empty
input: |
  [^a]:
ast:
  - type: RefDefinition
    id: a
    children: []
messages: []

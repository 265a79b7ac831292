id: definitions-no-space
section: "3"
description: The text may follow the colon directly
input: |
  [^a]:ebb
ast:
  - type: RefDefinition
    id: a
    children:
      - {type: Text, value: ebb}
messages: []

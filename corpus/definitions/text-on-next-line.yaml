id: definitions-text-on-next-line
section: "3"
description: "Ruling: the text may begin on the next line"
input: |
  [^a]:
    ebb
ast:
  - type: RefDefinition
    id: a
    children:
      - {type: Text, value: ebb}
messages: []

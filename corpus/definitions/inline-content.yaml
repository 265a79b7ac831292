id: definitions-inline-content
section: "3"
description: A definition holds inline content
input: |
  [^Tide-1.a]:   see **charts**
ast:
  - type: RefDefinition
    id: Tide-1.a
    children:
      - {type: Text, value: "see "}
      - type: Emphasis
        children:
          - {type: Text, value: charts}
messages: []

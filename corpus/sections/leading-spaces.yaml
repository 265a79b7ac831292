id: sections-leading-spaces
section: "3"
description: Further spaces after the marker are dropped
input: |
  =    Tide
ast:
  - type: Section
    level: 1
    heading:
      - {type: Text, value: Tide}
    children: []
messages: []

id: sections-closing-signs
section: "3"
description: Signs at the end of a heading are text
input: |
  == Tide ==
ast:
  - type: Section
    level: 2
    heading:
      - {type: Text, value: Tide ==}
    children: []
messages: []

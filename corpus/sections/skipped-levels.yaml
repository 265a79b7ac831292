id: sections-skipped-levels
section: "3"
description: Levels may be skipped, in both directions
input: |
  === A
  = B
  ==== C
  == D
ast:
  - type: Section
    level: 3
    heading:
      - {type: Text, value: A}
    children: []
  - type: Section
    level: 1
    heading:
      - {type: Text, value: B}
    children:
      - type: Section
        level: 4
        heading:
          - {type: Text, value: C}
        children: []
      - type: Section
        level: 2
        heading:
          - {type: Text, value: D}
        children: []
messages: []

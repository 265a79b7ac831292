id: sections-levels
section: "3"
description: A Section ends at a heading with as many signs or fewer
input: |
  = A
  == B
  b

  == C
  = D
ast:
  - type: Section
    level: 1
    heading:
      - {type: Text, value: A}
    children:
      - type: Section
        level: 2
        heading:
          - {type: Text, value: B}
        children:
          - type: Paragraph
            children:
              - {type: Text, value: b}
      - type: Section
        level: 2
        heading:
          - {type: Text, value: C}
        children: []
  - type: Section
    level: 1
    heading:
      - {type: Text, value: D}
    children: []
messages: []

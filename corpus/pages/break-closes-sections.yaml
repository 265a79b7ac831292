id: pages-break-closes-sections
section: "3"
description: A new Page closes every Section
input: |
  = A
  == B
  ---
  === C
pages:
  - type: Page
    meta: null
    children:
      - type: Section
        level: 1
        heading:
          - {type: Text, value: A}
        children:
          - type: Section
            level: 2
            heading:
              - {type: Text, value: B}
            children: []
  - type: Page
    meta: null
    children:
      - {type: ThematicBreak}
      - type: Section
        level: 3
        heading:
          - {type: Text, value: C}
        children: []
messages: []

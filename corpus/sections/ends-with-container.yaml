id: sections-ends-with-container
section: "3"
description: A Section in a container ends with it and closes none outside
input: |
  == A
  :::log
  = B
  b
  :::
  > = C
  a
ast:
  - type: Section
    level: 2
    heading:
      - {type: Text, value: A}
    children:
      - type: NamedBlock
        name: log
        children:
          - type: Section
            level: 1
            heading:
              - {type: Text, value: B}
            children:
              - type: Paragraph
                children:
                  - {type: Text, value: b}
      - type: QuoteBlock
        children:
          - type: Section
            level: 1
            heading:
              - {type: Text, value: C}
            children: []
      - type: Paragraph
        children:
          - {type: Text, value: a}
messages: []

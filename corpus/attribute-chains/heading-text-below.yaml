id: attribute-chains-heading-text-below
section: "5"
description: A line with text after its block is no attribute line
input: |
  = a
  {.x} b
ast:
  - type: Section
    level: 1
    attributes: []
    heading:
      - {type: Text, value: a}
    children:
      - type: Paragraph
        attributes: []
        children:
          - {type: Text, value: "{.x} b"}
messages: []

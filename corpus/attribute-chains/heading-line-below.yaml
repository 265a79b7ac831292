id: attribute-chains-heading-line-below
section: "5"
description: A heading's chain goes on over the line below
input: |
  = a
  {#x}
  b
ast:
  - type: Section
    level: 1
    attributes:
      - {key: id, value: x}
    heading:
      - {type: Text, value: a}
    children:
      - type: Paragraph
        attributes: []
        children:
          - {type: Text, value: b}
messages: []

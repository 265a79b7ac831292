id: attribute-chains-after-blank-line
section: "5"
description: A blank line ends the chain
input: |
  = a

  {.x}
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
          - {type: Text, value: "{.x}"}
messages: []

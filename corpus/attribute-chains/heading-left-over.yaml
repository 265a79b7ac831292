id: attribute-chains-heading-left-over
section: "5"
description: "Ruling: a block with no slot is dropped with a message"
input: |
  = a {.x}{.y}
ast:
  - type: Section
    level: 1
    attributes:
      - {key: class, value: [y]}
    heading:
      - {type: Text, value: a}
    children: []
messages:
  - {code: attributes-dropped, range: 1:5-1:9}

id: attribute-chains-heading-two
section: "5"
description: The block before the last goes to a heading's last inline
input: |
  = ::a {.x} {.y}
ast:
  - type: Section
    level: 1
    attributes:
      - {key: class, value: [y]}
    heading:
      - type: Span
        name: a
        attributes:
          - {key: class, value: [x]}
        children: []
    children: []
messages: []

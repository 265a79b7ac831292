id: attribute-chains-heading-two-lines
section: "5"
description: A chain over two lines is dealt out as one
input: |
  = ::a {.x}
  {.y}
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

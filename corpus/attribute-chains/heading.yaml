id: attribute-chains-heading
section: "5"
description: One block on a heading goes to the Section
input: |
  = ::a {#x}
ast:
  - type: Section
    level: 1
    attributes:
      - {key: id, value: x}
    heading:
      - type: Span
        name: a
        attributes: []
        children: []
    children: []
messages: []

id: attribute-chains-heading-only-attributes
section: "5"
description: "Ruling: a heading of only attributes takes them"
input: |
  = {#x}
ast:
  - type: Section
    level: 1
    attributes:
      - {key: id, value: x}
    heading: []
    children: []
messages: []

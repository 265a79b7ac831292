id: named-blocks-attributes-no-space
section: "3"
description: Attributes may follow the name directly
input: |
  :::log{#l}
  :::
ast:
  - type: NamedBlock
    name: log
    attributes:
      - {key: id, value: l}
    children: []
messages: []

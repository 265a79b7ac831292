id: named-blocks-empty
section: "3"
description: A name may hold letters, digits, dots, dashes and underscores
input: |
  :::Log_2.a-b
  :::
ast:
  - type: NamedBlock
    name: Log_2.a-b
    children: []
messages: []

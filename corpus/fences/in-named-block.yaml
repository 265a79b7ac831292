id: fences-in-named-block
section: "3"
description: In a named block content loses only the base
input: |
  :::log
    = A
      ```
      b
   c
      ```
  :::
ast:
  - type: NamedBlock
    name: log
    children:
      - type: Section
        level: 1
        heading:
          - {type: Text, value: A}
        children:
          - {type: CodeBlock, language: text, raw: "  b\nc"}
messages: []

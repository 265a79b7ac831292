id: named-blocks-nested-bases
section: "3"
description: The bases of nested blocks add up
input: |
  :::a
    :::b
       ```
        x
       ```
    :::
  :::
ast:
  - type: NamedBlock
    name: a
    children:
      - type: NamedBlock
        name: b
        children:
          - {type: CodeBlock, language: text, raw: " x"}
messages: []

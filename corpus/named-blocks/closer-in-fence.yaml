id: named-blocks-closer-in-fence
section: "3"
description: In an open fence the closer is content
input: |
  :::a
  ```
  :::
  ```
  :::
ast:
  - type: NamedBlock
    name: a
    children:
      - {type: CodeBlock, language: text, raw: ":::"}
messages: []

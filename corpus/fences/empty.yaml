id: fences-empty
section: "3"
description: Fences may be empty
input: |
  ```
  ```
  $$$
  $$$
ast:
  - {type: CodeBlock, language: text, raw: ""}
  - {type: MathBlock, raw: ""}
messages: []

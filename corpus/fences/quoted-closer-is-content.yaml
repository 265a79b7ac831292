id: fences-quoted-closer-is-content
section: "3"
description: A closer behind a further quote mark is content
input: |
  ```
  > ```
  ```
ast:
  - {type: CodeBlock, language: text, raw: "> ```"}
messages: []

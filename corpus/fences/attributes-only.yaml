id: fences-attributes-only
section: "3"
description: With only attributes the language is text
input: |
  ```{.x}
  a
  ```
ast:
  - type: CodeBlock
    language: text
    raw: a
    attributes:
      - {key: class, value: [x]}
messages: []

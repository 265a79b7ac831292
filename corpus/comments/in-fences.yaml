id: comments-in-fences
section: "1"
description: "Ruling: in a fence a hash line is content"
input: |
  ~~~
  # a
  ~~~
  ```
  # b
  ```
  $$$
  # c
  $$$
pages:
  - type: Page
    meta: {type: Meta, format: yaml, raw: "# a\n"}
    children:
      - {type: CodeBlock, language: text, raw: "# b"}
      - {type: MathBlock, raw: "# c"}
messages: []

id: named-blocks-base-skips-blanks-and-comments
section: "3"
description: Blank lines and comments do not set the base
input: |
  :::a

  # aside
    ```
     x
    ```
  :::
ast:
  - type: NamedBlock
    name: a
    children:
      - {type: CodeBlock, language: text, raw: " x"}
messages: []

id: named-blocks-base-ends-with-block
section: "3"
description: The outer base holds again after an inner block
input: |
  :::a
    :::b
        x
    :::
    ```
      y
    ```
  :::
ast:
  - type: NamedBlock
    name: a
    children:
      - type: NamedBlock
        name: b
        children:
          - type: Paragraph
            children:
              - {type: Text, value: x}
      - {type: CodeBlock, language: text, raw: "  y"}
messages: []

id: named-blocks-base-and-item
section: "3"
description: A fence loses both the base and its item's indentation
input: |
  :::a
    - x

      ```
       y
      ```
  :::
ast:
  - type: NamedBlock
    name: a
    children:
      - type: List
        kind: bullet
        start: null
        loose: true
        children:
          - type: ListItem
            children:
              - type: Paragraph
                children:
                  - {type: Text, value: x}
              - {type: CodeBlock, language: text, raw: " y"}
messages: []

id: lists-column-zero-after-fence
section: "3"
description: After an item's fence, text at column 0 ends the list
input: |
  - a

    ```
    ```
  b
ast:
  - type: List
    kind: bullet
    start: null
    loose: true
    children:
      - type: ListItem
        children:
          - type: Paragraph
            children:
              - {type: Text, value: a}
          - {type: CodeBlock, language: text, raw: ""}
  - type: Paragraph
    children:
      - {type: Text, value: b}
messages: []

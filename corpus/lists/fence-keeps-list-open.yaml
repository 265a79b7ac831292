id: lists-fence-keeps-list-open
section: "3"
description: A fence keeps the list open until it closes
input: |
  - a

    ```

  - b
  > c
  ```
    d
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
          - {type: CodeBlock, language: text, raw: "\n- b\n> c"}
          - type: Paragraph
            children:
              - {type: Text, value: d}
messages: []

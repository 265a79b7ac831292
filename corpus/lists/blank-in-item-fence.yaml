id: lists-blank-in-item-fence
section: "3"
description: A blank line inside a fence or named block loosens nothing
input: |
  - > a
    ```

    ```
    :::n

    :::
  - b
ast:
  - type: List
    kind: bullet
    start: null
    loose: false
    children:
      - type: ListItem
        children:
          - type: QuoteBlock
            children:
              - type: Paragraph
                children:
                  - {type: Text, value: a}
          - {type: CodeBlock, language: text, raw: ""}
          - type: NamedBlock
            name: n
            children: []
      - type: ListItem
        children:
          - {type: Text, value: b}
messages: []

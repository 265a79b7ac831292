id: lists-marker-after-fence
section: "3"
description: A marker directly after an item's fence goes on with the List
input: |
  1. a

     ```
     ```
  2. b
ast:
  - type: List
    kind: numbered
    start: 1
    loose: true
    children:
      - type: ListItem
        children:
          - type: Paragraph
            children:
              - {type: Text, value: a}
          - {type: CodeBlock, language: text, raw: ""}
      - type: ListItem
        children:
          - {type: Text, value: b}
messages: []

id: fences-in-item-tabs
section: "3"
description: In an item one tab before the opener removes one tab
input: "- a\n\n\t```\n\t\tb\n\t```\n"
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
          - {type: CodeBlock, language: text, raw: "\tb"}
messages: []

id: named-blocks-opener-text-no-space
section: "3"
description: "Ruling: text may follow the name with no space"
input: |
  :::log: tide
  :::
ast:
  - type: NamedBlock
    name: log
    children:
      - type: Paragraph
        children:
          - {type: Text, value: ": tide"}
messages: []

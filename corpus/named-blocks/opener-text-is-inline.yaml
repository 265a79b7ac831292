id: named-blocks-opener-text-is-inline
section: "3"
description: "Ruling: text on the opener starts no block"
input: |
  :::log - tide
  :::
ast:
  - type: NamedBlock
    name: log
    children:
      - type: Paragraph
        children:
          - {type: Text, value: "- tide"}
messages: []

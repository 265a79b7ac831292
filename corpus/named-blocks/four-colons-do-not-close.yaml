id: named-blocks-four-colons-do-not-close
section: "3"
description: Four colons are no closer
input: |
  :::a
  x
  ::::
  :::
ast:
  - type: NamedBlock
    name: a
    children:
      - type: Paragraph
        children:
          - {type: Text, value: "x::::"}
messages: []

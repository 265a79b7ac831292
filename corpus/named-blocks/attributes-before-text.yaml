id: named-blocks-attributes-before-text
section: "3"
description: "Ruling: braces before the opener's text are part of that text"
input: |
  :::log {.x} Tide
  :::
ast:
  - type: NamedBlock
    name: log
    attributes: []
    children:
      - type: Paragraph
        attributes: []
        children:
          - {type: Text, value: "{.x} Tide"}
messages: []

id: paragraphs-quote-does-not-interrupt-in-named-block
section: "3"
description: "Ruling: a quote mark continues a paragraph in a named block too"
input: |
  :::log
  ebb
  > flow
  :::
ast:
  - type: NamedBlock
    name: log
    children:
      - type: Paragraph
        children:
          - {type: Text, value: ebb> flow}
messages: []

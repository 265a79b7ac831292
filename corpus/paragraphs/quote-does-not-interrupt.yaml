id: paragraphs-quote-does-not-interrupt
section: "3"
description: "Ruling: outside quotes and items a quote mark continues a paragraph"
input: |
  ebb
  > flow
ast:
  - type: Paragraph
    children:
      - {type: Text, value: ebb> flow}
messages: []

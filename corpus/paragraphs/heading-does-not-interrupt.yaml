id: paragraphs-heading-does-not-interrupt
section: "3"
description: A heading line continues a paragraph
input: |
  ebb
  == flow
ast:
  - type: Paragraph
    children:
      - {type: Text, value: ebb== flow}
messages: []

id: fences-four-dollars
section: "3"
description: "Ruling: four dollar signs start a paragraph"
input: |
  $$$$ a
ast:
  - type: Paragraph
    children:
      - {type: MathInline, formula: ""}
      - {type: Text, value: " a"}
messages: []

id: fences-four-backticks
section: "3"
description: "Ruling: four backticks start a paragraph"
input: |
  ````
  a
ast:
  - type: Paragraph
    children:
      - {type: CodeInline, value: ""}
      - {type: Text, value: a}
messages: []

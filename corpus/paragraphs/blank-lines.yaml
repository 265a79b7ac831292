id: paragraphs-blank-lines
section: "3"
description: Any number of blank lines ends a paragraph
input: "ebb\n \t\n\nflow\n"
ast:
  - type: Paragraph
    children:
      - {type: Text, value: ebb}
  - type: Paragraph
    children:
      - {type: Text, value: flow}
messages: []

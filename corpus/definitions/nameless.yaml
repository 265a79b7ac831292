id: definitions-nameless
section: "3"
description: With no name the line is literal text
input: |
  [^]: **a** {.x}
ast:
  - type: Paragraph
    attributes: []
    children:
      - {type: Text, value: "[^]: **a** {.x}"}
messages: []

id: files-reserved-characters
section: "3"
description: "Ruling: a reserved character in the path makes a paragraph"
input: |
  /a<

  /a>

  /a:

  /a"

  /a\b

  /a|

  /a*
ast:
  - type: Paragraph
    children:
      - {type: Text, value: /a<}
  - type: Paragraph
    children:
      - {type: Text, value: /a>}
  - type: Paragraph
    children:
      - {type: Text, value: "/a:"}
  - type: Paragraph
    children:
      - {type: Text, value: /a"}
  - type: Paragraph
    children:
      - {type: Text, value: /a\b}
  - type: Paragraph
    children:
      - {type: Text, value: /a|}
  - type: Paragraph
    children:
      - {type: Text, value: /a*}
messages: []

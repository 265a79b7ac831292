id: paragraphs-marker-needs-space
section: "3"
description: A marker with no space is text, also at the line's end
input: |
  =

  -

  1.

  =a

  -b

  1.5
ast:
  - type: Paragraph
    children:
      - {type: Text, value: =}
  - type: Paragraph
    children:
      - {type: Text, value: "-"}
  - type: Paragraph
    children:
      - {type: Text, value: "1."}
  - type: Paragraph
    children:
      - {type: Text, value: =a}
  - type: Paragraph
    children:
      - {type: Text, value: -b}
  - type: Paragraph
    children:
      - {type: Text, value: "1.5"}
messages: []

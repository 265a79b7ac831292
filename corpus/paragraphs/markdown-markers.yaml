id: paragraphs-markdown-markers
section: "3"
description: Markdown's other markers mean nothing
input: |
  * a

  + b

  1) c

  -- d
ast:
  - type: Paragraph
    children:
      - {type: Text, value: "* a"}
  - type: Paragraph
    children:
      - {type: Text, value: + b}
  - type: Paragraph
    children:
      - {type: Text, value: 1) c}
  - type: Paragraph
    children:
      - {type: Text, value: -- d}
messages: []

id: paragraphs-list-does-not-interrupt
section: "3"
description: Markers continue a paragraph
input: |
  ebb
  - flow
  2. slack
ast:
  - type: Paragraph
    children:
      - {type: Text, value: ebb- flow2. slack}
messages: []

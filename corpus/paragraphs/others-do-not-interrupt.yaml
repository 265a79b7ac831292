id: paragraphs-others-do-not-interrupt
section: "3"
description: Table, file, definition and named block lines continue a paragraph
input: |
  ebb
  | a |
  /b.png
  [^c]: d
  :::e
ast:
  - type: Paragraph
    children:
      - {type: Text, value: "ebb| a |/b.png[^c]: d:::e"}
messages: []

id: lines-splits-link
section: "4"
description: A line ending splits the middle of a link
input: |
  [a]
  (b) [c]
  [d]
ast:
  - type: Paragraph
    children:
      - {type: Text, value: "[a](b) [c][d]"}
messages: []

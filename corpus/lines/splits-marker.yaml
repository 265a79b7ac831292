id: lines-splits-marker
section: "4"
description: A line ending keeps a number from being a marker
input: |
  1805
  . A year
ast:
  - type: Paragraph
    children:
      - {type: Text, value: 1805. A year}
messages: []

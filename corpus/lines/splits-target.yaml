id: lines-splits-target
section: "4"
description: A line ending makes a page target invalid
input: |
  [a][b
  c]
ast:
  - type: Paragraph
    children:
      - {type: Text, value: "[a][bc]"}
messages: []

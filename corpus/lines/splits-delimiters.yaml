id: lines-splits-delimiters
section: "4"
description: A line ending splits a delimiter
input: |
  *
  *a*
  * `
  `b`
  ` {
  {1}} :
  :c
ast:
  - type: Paragraph
    attributes: []
    children:
      - {type: Text, value: "**a** ``b`` {{1}} ::c"}
messages: []

id: named-blocks-stray-closer-in-paragraph
section: "3"
description: A stray closer below text starts no block, and gets no message
input: |
  ebb
  :::
ast:
  - type: Paragraph
    children:
      - {type: Text, value: "ebb:::"}
messages: []

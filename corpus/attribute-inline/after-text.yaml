id: attribute-inline-after-text
section: "5"
description: After text a block is text, as typed
input: |
  a {  .x k="**b**"} c
ast:
  - type: Paragraph
    attributes: []
    children:
      - {type: Text, value: 'a {  .x k="**b**"} c'}
messages: []

id: escapes-half-a-delimiter
section: "4"
description: Escaping either character breaks a delimiter
input: |
  \**a*\* \::b \{{1}}
ast:
  - type: Paragraph
    attributes: []
    children:
      - {type: Text, value: "**a** ::b {{1}}"}
messages: []

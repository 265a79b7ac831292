id: comments-escaped
section: "1"
description: An escaped hash starts no comment
input: |
  \# four
ast:
  - type: Paragraph
    children:
      - {type: Text, value: "# four"}
messages: []

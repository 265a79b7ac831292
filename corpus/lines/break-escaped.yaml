id: lines-break-escaped
section: "4"
description: An escaped backslash is no break
input: |
  a\\
  b\\\
  c
ast:
  - type: Paragraph
    children:
      - {type: Text, value: a\b\}
      - {type: TextBreak}
      - {type: Text, value: c}
messages: []

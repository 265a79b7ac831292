id: lines-break-before-comment
section: "4"
description: "Ruling: a comment below does not change which line is last"
input: |
  ebb\
  # aside
ast:
  - type: Paragraph
    children:
      - {type: Text, value: ebb\}
messages: []

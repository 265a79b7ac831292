id: comments-in-inline-code
section: "1"
description: A comment line is one inside inline code too
input: |
  ``ebb
  # aside
  flow``
ast:
  - type: Paragraph
    children:
      - {type: CodeInline, value: ebbflow}
messages: []

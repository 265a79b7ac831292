id: lines-splits-code-closer
section: "4"
description: A line ending splits the closer of code
input: |
  ``a`
  `b``
ast:
  - type: Paragraph
    children:
      - {type: CodeInline, value: a``b}
messages: []

id: code-and-math-six
section: "4"
description: A run of six is an empty span and an opener
input: |
  a ``````b``
ast:
  - type: Paragraph
    children:
      - {type: Text, value: "a "}
      - {type: CodeInline, value: ""}
      - {type: CodeInline, value: b}
messages: []

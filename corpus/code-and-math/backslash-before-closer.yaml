id: code-and-math-backslash-before-closer
section: "4"
description: A backslash does not hide the closer
input: |
  ``a\`` b
ast:
  - type: Paragraph
    children:
      - {type: CodeInline, value: a\}
      - {type: Text, value: " b"}
messages: []

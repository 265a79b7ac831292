id: code-and-math-spaces-before-line-ending
section: "4"
description: Spaces before a line ending are kept as they are
input: "``a \ \nb``\n"
ast:
  - type: Paragraph
    children:
      - {type: CodeInline, value: a  b}
messages: []

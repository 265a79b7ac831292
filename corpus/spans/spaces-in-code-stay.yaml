id: spans-spaces-in-code-stay
section: "4"
description: Code in a span keeps its spaces
input: |
  ** `` a  b `` **
ast:
  - type: Paragraph
    children:
      - type: Emphasis
        children:
          - {type: CodeInline, value: " a  b "}
messages: []

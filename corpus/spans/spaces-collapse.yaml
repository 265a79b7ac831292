id: spans-spaces-collapse
section: "4"
description: Inside a span runs of spaces become one, and go at its edges
input: "**  a   b  **~~ c\t\td ~~\"\" e  f \"\"\n"
ast:
  - type: Paragraph
    children:
      - type: Emphasis
        children:
          - {type: Text, value: a b}
      - type: Strikethrough
        children:
          - {type: Text, value: c d}
      - type: QuoteInline
        kind: double
        children:
          - {type: Text, value: e f}
messages: []

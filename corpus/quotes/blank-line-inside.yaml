id: quotes-blank-line-inside
section: "3"
description: A line of only the mark parts paragraphs
input: "> ebb\n>\ \n> flow\n"
ast:
  - type: QuoteBlock
    children:
      - type: Paragraph
        children:
          - {type: Text, value: ebb}
      - type: Paragraph
        children:
          - {type: Text, value: flow}
messages: []

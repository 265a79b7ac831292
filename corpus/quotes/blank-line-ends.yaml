id: quotes-blank-line-ends
section: "3"
description: A blank line with no mark ends the quote
input: "> ebb\n \ \n> flow\n"
ast:
  - type: QuoteBlock
    children:
      - type: Paragraph
        children:
          - {type: Text, value: ebb}
  - type: QuoteBlock
    children:
      - type: Paragraph
        children:
          - {type: Text, value: flow}
messages: []

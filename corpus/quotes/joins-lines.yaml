id: quotes-joins-lines
section: "3"
description: The space after the mark is optional
input: ">high\ \n>   tide\n"
ast:
  - type: QuoteBlock
    children:
      - type: Paragraph
        children:
          - {type: Text, value: high tide}
messages: []

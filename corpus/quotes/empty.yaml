id: quotes-empty
section: "3"
description: A lone mark is an empty quote
input: ">\n"
ast:
  - type: QuoteBlock
    children: []
messages: []

id: quotes-comment
section: "3"
description: A comment line does not end a quote
input: |
  > ebb
  # aside
  > flow
ast:
  - type: QuoteBlock
    children:
      - type: Paragraph
        children:
          - {type: Text, value: ebbflow}
messages: []

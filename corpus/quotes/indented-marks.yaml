id: quotes-indented-marks
section: "3"
description: The marks need not line up
input: |
  > ebb
     > flow
ast:
  - type: QuoteBlock
    children:
      - type: Paragraph
        children:
          - {type: Text, value: ebbflow}
messages: []

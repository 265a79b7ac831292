id: quotes-shallower
section: "3"
description: A shallower line ends the paragraph
input: |
  >> ebb
  > flow
ast:
  - type: QuoteBlock
    children:
      - type: QuoteBlock
        children:
          - type: Paragraph
            children:
              - {type: Text, value: ebb}
      - type: Paragraph
        children:
          - {type: Text, value: flow}
messages: []

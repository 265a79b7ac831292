id: quotes-deeper
section: "3"
description: A deeper line ends the paragraph
input: |
  > ebb
  >>> flow
ast:
  - type: QuoteBlock
    children:
      - type: Paragraph
        children:
          - {type: Text, value: ebb}
      - type: QuoteBlock
        children:
          - type: QuoteBlock
            children:
              - type: Paragraph
                children:
                  - {type: Text, value: flow}
messages: []

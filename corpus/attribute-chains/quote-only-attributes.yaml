id: attribute-chains-quote-only-attributes
section: "5"
description: A quoted paragraph of only blocks is text
input: |
  > {.x}
ast:
  - type: QuoteBlock
    attributes: []
    children:
      - type: Paragraph
        attributes: []
        children:
          - {type: Text, value: "{.x}"}
messages: []

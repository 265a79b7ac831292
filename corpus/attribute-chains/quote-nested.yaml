id: attribute-chains-quote-nested
section: "5"
description: Blocks go to each quote from the outside in, then to the Paragraph and the last inline
input: |
  >> ::a {.w}{.x}{.y}{.z}
ast:
  - type: QuoteBlock
    attributes:
      - {key: class, value: [z]}
    children:
      - type: QuoteBlock
        attributes:
          - {key: class, value: [y]}
        children:
          - type: Paragraph
            attributes:
              - {key: class, value: [x]}
            children:
              - type: Span
                name: a
                attributes:
                  - {key: class, value: [w]}
                children: []
messages: []

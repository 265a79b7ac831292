id: attribute-chains-quote-left-over
section: "5"
description: A quoted paragraph of text takes no third block
input: |
  > a {.x}{.y}{.z}
ast:
  - type: QuoteBlock
    attributes:
      - {key: class, value: [z]}
    children:
      - type: Paragraph
        attributes:
          - {key: class, value: [y]}
        children:
          - {type: Text, value: a}
messages:
  - {code: attributes-dropped, range: 1:5-1:9}

id: attribute-chains-quote-in-quoted-item
section: "5"
description: A chain does not reach a quote beyond a list item
input: |
  > - > a {.x}{.y}{.z}
ast:
  - type: QuoteBlock
    attributes: []
    children:
      - type: List
        kind: bullet
        start: null
        loose: false
        attributes: []
        children:
          - type: ListItem
            attributes: []
            children:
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
  - {code: attributes-dropped, range: 1:9-1:13}

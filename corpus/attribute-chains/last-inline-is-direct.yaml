id: attribute-chains-last-inline-is-direct
section: "5"
description: The last inline is only the node directly before the chain
input: |
  **a** b {.x}{.y}
ast:
  - type: Paragraph
    attributes:
      - {key: class, value: [y]}
    children:
      - type: Emphasis
        attributes: []
        children:
          - {type: Text, value: a}
      - {type: Text, value: " b"}
messages:
  - {code: attributes-dropped, range: 1:9-1:13}

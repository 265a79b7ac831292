id: attribute-chains-paragraph-empty-first
section: "5"
description: An empty block passes over the last inline
input: |
  **a**{}{.y}
ast:
  - type: Paragraph
    attributes:
      - {key: class, value: [y]}
    children:
      - type: Emphasis
        attributes: []
        children:
          - {type: Text, value: a}
messages: []

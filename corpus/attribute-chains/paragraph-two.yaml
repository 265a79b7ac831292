id: attribute-chains-paragraph-two
section: "5"
description: Two blocks go to the last inline and the Paragraph
input: |
  **a**{.x}{.y}
ast:
  - type: Paragraph
    attributes:
      - {key: class, value: [y]}
    children:
      - type: Emphasis
        attributes:
          - {key: class, value: [x]}
        children:
          - {type: Text, value: a}
messages: []

id: attribute-chains-paragraph-two-lines
section: "5"
description: A chain goes on over several lines
input: |
  **a**
  {.x}
  {.y}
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

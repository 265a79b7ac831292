id: attribute-inline-second-block
section: "5"
description: A node takes one block
input: |
  **a**{.x}{.y} b
ast:
  - type: Paragraph
    attributes: []
    children:
      - type: Emphasis
        attributes:
          - {key: class, value: [x]}
        children:
          - {type: Text, value: a}
      - {type: Text, value: "{.y} b"}
messages: []

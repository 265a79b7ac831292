id: attribute-chains-paragraph-left-over
section: "5"
description: "Ruling: blocks left at the front are dropped with a message"
input: |
  **a**{.w}{.x}{.y}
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
messages:
  - {code: attributes-dropped, range: 1:6-1:10}

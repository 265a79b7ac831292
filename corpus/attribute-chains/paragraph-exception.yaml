id: attribute-chains-paragraph-exception
section: "5"
description: One block on the line of an inline node goes to that node
input: |
  a **b** {.x}
ast:
  - type: Paragraph
    attributes: []
    children:
      - {type: Text, value: "a "}
      - type: Emphasis
        attributes:
          - {key: class, value: [x]}
        children:
          - {type: Text, value: b}
messages: []

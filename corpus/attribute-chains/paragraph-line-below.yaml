id: attribute-chains-paragraph-line-below
section: "5"
description: One block on the line below goes to the Paragraph
input: "**a**\ \n  {.x}\n"
ast:
  - type: Paragraph
    attributes:
      - {key: class, value: [x]}
    children:
      - type: Emphasis
        attributes: []
        children:
          - {type: Text, value: a}
messages: []

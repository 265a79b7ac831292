id: attribute-chains-paragraph
section: "5"
description: After text one block goes to the Paragraph, and spaces are dropped
input: "**a** b   {.x} \ \n"
ast:
  - type: Paragraph
    attributes:
      - {key: class, value: [x]}
    children:
      - type: Emphasis
        attributes: []
        children:
          - {type: Text, value: a}
      - {type: Text, value: " b"}
messages: []

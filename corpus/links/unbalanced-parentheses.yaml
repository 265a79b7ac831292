id: links-unbalanced-parentheses
section: "4"
description: A URL with no matching parenthesis forms no link
input: |
  [a](b(c) **d**
ast:
  - type: Paragraph
    children:
      - {type: Text, value: "[a](b(c) "}
      - type: Emphasis
        children:
          - {type: Text, value: d}
messages: []

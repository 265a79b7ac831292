id: spans-span-across-plain-brackets
section: "4"
description: Brackets that form no link close no span
input: |
  [a **b] c**
ast:
  - type: Paragraph
    children:
      - {type: Text, value: "[a "}
      - type: Emphasis
        children:
          - {type: Text, value: "b] c"}
messages: []

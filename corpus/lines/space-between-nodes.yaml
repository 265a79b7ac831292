id: lines-space-between-nodes
section: "4"
description: The space at a line's end stands between two nodes
input: "**a** \ \n__b__\n~~c~~\n"
ast:
  - type: Paragraph
    children:
      - type: Emphasis
        children:
          - {type: Text, value: a}
      - {type: Text, value: " "}
      - type: Strong
        children:
          - {type: Text, value: b}
      - type: Strikethrough
        children:
          - {type: Text, value: c}
messages: []

id: named-blocks-closes-innermost
section: "3"
description: A closer ends the innermost block
input: |
  :::a
  :::b
  x
  :::
  y
  :::
  z
ast:
  - type: NamedBlock
    name: a
    children:
      - type: NamedBlock
        name: b
        children:
          - type: Paragraph
            children:
              - {type: Text, value: x}
      - type: Paragraph
        children:
          - {type: Text, value: y}
  - type: Paragraph
    children:
      - {type: Text, value: z}
messages: []

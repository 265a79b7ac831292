id: fences-three-again
section: "3"
description: "Ruling: a line that holds the three characters again starts a paragraph"
input: |
  $$$h$$$

  ```a```

  ~~~b~~~
ast:
  - type: Paragraph
    children:
      - {type: MathInline, formula: $h}
      - {type: Text, value: $}
  - type: Paragraph
    children:
      - {type: CodeInline, value: "`a"}
      - {type: Text, value: "`"}
  - type: Paragraph
    children:
      - type: Strikethrough
        children:
          - {type: Text, value: ~b}
      - {type: Text, value: "~"}
messages: []

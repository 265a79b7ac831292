id: spans-cross-next-paragraph
section: "4"
description: A closer in another block does not count
input: |
  **a __b**

  c__
ast:
  - type: Paragraph
    children:
      - type: Emphasis
        children:
          - {type: Text, value: a __b}
  - type: Paragraph
    children:
      - {type: Text, value: c__}
messages: []

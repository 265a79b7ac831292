id: escapes-block-openers
section: "4"
description: An escape keeps a line from opening a block
input: |
  \= a

  \- b

  \> c

  \| d

  \/e

  \---

  \[^f]: g
pages:
  - type: Page
    meta: null
    children:
      - type: Paragraph
        children:
          - {type: Text, value: = a}
      - type: Paragraph
        children:
          - {type: Text, value: "- b"}
      - type: Paragraph
        children:
          - {type: Text, value: "> c"}
      - type: Paragraph
        children:
          - {type: Text, value: "| d"}
      - type: Paragraph
        children:
          - {type: Text, value: /e}
      - type: Paragraph
        children:
          - {type: Text, value: ---}
      - type: Paragraph
        children:
          - {type: Text, value: "[^f]: g"}
messages: []

id: fences-four-tildes
section: "3"
description: "Ruling: four tildes start a paragraph"
input: |
  ~~~~
  a
pages:
  - type: Page
    meta: null
    children:
      - type: Paragraph
        children:
          - type: Strikethrough
            children: []
          - {type: Text, value: a}
messages: []

id: paragraphs-break-does-not-interrupt
section: "3"
description: Dashes continue a paragraph and start no Page
input: |
  ebb
  ---
pages:
  - type: Page
    meta: null
    children:
      - type: Paragraph
        children:
          - {type: Text, value: ebb---}
messages: []

id: pages-text-below-break
section: "3"
description: "Ruling: a break needs no blank line after it"
input: |
  ebb

  ---
  flow
pages:
  - type: Page
    meta: null
    children:
      - type: Paragraph
        children:
          - {type: Text, value: ebb}
  - type: Page
    meta: null
    children:
      - {type: ThematicBreak}
      - type: Paragraph
        children:
          - {type: Text, value: flow}
messages: []

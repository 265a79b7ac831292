id: pages-break-after-quote
section: "3"
description: A break with no mark ends a quote and starts a Page
input: |
  > ebb
  ---
pages:
  - type: Page
    meta: null
    children:
      - type: QuoteBlock
        children:
          - type: Paragraph
            children:
              - {type: Text, value: ebb}
  - type: Page
    meta: null
    children:
      - {type: ThematicBreak}
messages: []

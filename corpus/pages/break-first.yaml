id: pages-break-first
section: "3"
description: A break on the first line leaves an empty Page before it
input: |
  ---
pages:
  - type: Page
    meta: null
    children: []
  - type: Page
    meta: null
    children:
      - {type: ThematicBreak}
messages: []

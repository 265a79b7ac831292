id: pages-more-dashes
section: "3"
description: Further dashes mean nothing
input: "  -------- \ \n"
pages:
  - type: Page
    meta: null
    children: []
  - type: Page
    meta: null
    children:
      - {type: ThematicBreak}
messages: []

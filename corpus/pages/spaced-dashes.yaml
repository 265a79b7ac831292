id: pages-spaced-dashes
section: "3"
description: Further dashes mean nothing after a space either
input: |
  --- --- -
pages:
  - type: Page
    meta: null
    children: []
  - type: Page
    meta: null
    children:
      - {type: ThematicBreak}
messages: []

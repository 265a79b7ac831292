id: pages-break-after-list
section: "3"
description: A break at column 0 after a blank line ends a list and starts a Page
input: |
  - ebb

  ---
pages:
  - type: Page
    meta: null
    children:
      - type: List
        kind: bullet
        start: null
        loose: false
        children:
          - type: ListItem
            children:
              - {type: Text, value: ebb}
  - type: Page
    meta: null
    children:
      - {type: ThematicBreak}
messages: []

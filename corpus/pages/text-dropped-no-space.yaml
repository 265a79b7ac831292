id: pages-text-dropped-no-space
section: "3"
description: Text directly after the dashes is dropped
input: |
  ----two
pages:
  - type: Page
    meta: null
    children: []
  - type: Page
    meta: null
    children:
      - {type: ThematicBreak}
diagnostics:
  - {code: CDN-0010, level: warning}
messages:
  - {code: CDN-0010, range: 1:5-1:8}

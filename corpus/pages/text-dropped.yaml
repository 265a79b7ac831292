id: pages-text-dropped
section: "3"
description: Text on a break's line is dropped
input: "---  part two \ \n"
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
  - {code: CDN-0010, range: 1:6-1:14}

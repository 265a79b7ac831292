id: pages-malformed-attributes-dropped
section: "3"
description: Malformed braces on a break are dropped text
input: |
  --- {1}
pages:
  - type: Page
    meta: null
    children: []
  - type: Page
    meta: null
    children:
      - type: ThematicBreak
        attributes: []
diagnostics:
  - {code: CDN-0010, level: warning}
messages:
  - {code: CDN-0010, range: 1:5-1:8}

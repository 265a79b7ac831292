id: pages-text-dropped-attributes-kept
section: "3"
description: The attributes outlive the dropped text
input: |
  --- two {#p2}
pages:
  - type: Page
    meta: null
    children: []
  - type: Page
    meta: null
    children:
      - type: ThematicBreak
        attributes:
          - {key: id, value: p2}
diagnostics:
  - {code: CDN-0010, level: warning}
messages:
  - {code: CDN-0010, range: 1:5-1:8}

id: spans-cross-link
section: "4"
description: A link that closes first turns the opener in it into text
input: |
  [a **b](c) d**
ast:
  - type: Paragraph
    children:
      - type: Link
        kind: external
        href: c
        target: ""
        children:
          - {type: Text, value: a **b}
      - {type: Text, value: " d**"}
diagnostics:
  - {code: CDN-0014, level: warning}
messages:
  - {code: CDN-0014, range: 1:7-1:9}

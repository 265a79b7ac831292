id: sections-level-ten
section: "3"
description: Ten signs give a Paragraph whose first line alone is literal
input: |
  ========== **a** \* {.x}
  **b**
ast:
  - type: Paragraph
    attributes: []
    children:
      - {type: Text, value: "========== **a** \\* {.x}"}
      - type: Emphasis
        attributes: []
        children:
          - {type: Text, value: b}
diagnostics:
  - {code: CDN-0012, level: warning}
messages:
  - {code: CDN-0012, range: 1:1-1:11}

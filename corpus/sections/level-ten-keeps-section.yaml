id: sections-level-ten-keeps-section
section: "3"
description: A heading that is too deep closes no Section
input: |
  = A
  =========== b
ast:
  - type: Section
    level: 1
    heading:
      - {type: Text, value: A}
    children:
      - type: Paragraph
        children:
          - {type: Text, value: =========== b}
diagnostics:
  - {code: CDN-0012, level: warning}
messages:
  - {code: CDN-0012, range: 2:1-2:12}

id: spans-cross-image
section: "4"
description: An image's opener may be crossed
input: |
  **a ![b** c](d)
ast:
  - type: Paragraph
    children:
      - type: Emphasis
        children:
          - {type: Text, value: "a ![b"}
      - {type: Text, value: " c](d)"}
diagnostics:
  - {code: CDN-0014, level: warning}
messages:
  - {code: CDN-0014, range: 1:8-1:10}

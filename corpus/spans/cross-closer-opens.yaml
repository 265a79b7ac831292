id: spans-cross-closer-opens
section: "4"
description: The late closer is free to open a span
input: |
  **a __b** c__ d__
ast:
  - type: Paragraph
    children:
      - type: Emphasis
        children:
          - {type: Text, value: a __b}
      - {type: Text, value: " c"}
      - type: Strong
        children:
          - {type: Text, value: d}
diagnostics:
  - {code: CDN-0014, level: warning}
messages:
  - {code: CDN-0014, range: 1:8-1:10}

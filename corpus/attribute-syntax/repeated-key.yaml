id: attribute-syntax-repeated-key
section: "5"
description: A key's first value wins
input: |
  a {k=1 k="2" k}
ast:
  - type: Paragraph
    attributes:
      - {key: k, value: "1"}
    children:
      - {type: Text, value: a}
diagnostics:
  - {code: CDN-0022, level: warning}
  - {code: CDN-0022, level: warning}
messages:
  - {code: CDN-0022, range: 1:8-1:13}
  - {code: CDN-0022, range: 1:14-1:15}

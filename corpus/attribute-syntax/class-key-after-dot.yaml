id: attribute-syntax-class-key-after-dot
section: "5"
description: A dotted class wins over a later class key
input: |
  a {.x class=y}
ast:
  - type: Paragraph
    attributes:
      - {key: class, value: [x]}
    children:
      - {type: Text, value: a}
diagnostics:
  - {code: CDN-0021, level: warning}
messages:
  - {code: CDN-0021, range: 1:7-1:14}

id: attribute-syntax-class-key-before-dot
section: "5"
description: A dotted class wins over an earlier class key
input: |
  a {class="y z" .x .w}
ast:
  - type: Paragraph
    attributes:
      - {key: class, value: [x, w]}
    children:
      - {type: Text, value: a}
diagnostics:
  - {code: CDN-0021, level: warning}
messages:
  - {code: CDN-0021, range: 1:4-1:15}

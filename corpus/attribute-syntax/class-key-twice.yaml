id: attribute-syntax-class-key-twice
section: "5"
description: A second class key is a repeated key
input: |
  a {class=x class=y}
ast:
  - type: Paragraph
    attributes:
      - {key: class, value: [x]}
    children:
      - {type: Text, value: a}
diagnostics:
  - {code: CDN-0022, level: warning}
messages:
  - {code: CDN-0022, range: 1:12-1:19}

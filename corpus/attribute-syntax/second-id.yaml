id: attribute-syntax-second-id
section: "5"
description: The first id wins
input: |
  a {#x #y id=z}
ast:
  - type: Paragraph
    attributes:
      - {key: id, value: x}
    children:
      - {type: Text, value: a}
diagnostics:
  - {code: CDN-0020, level: warning}
  - {code: CDN-0020, level: warning}
messages:
  - {code: CDN-0020, range: 1:7-1:9}
  - {code: CDN-0020, range: 1:10-1:14}

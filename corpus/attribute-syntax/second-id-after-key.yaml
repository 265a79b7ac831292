id: attribute-syntax-second-id-after-key
section: "5"
description: The first id wins when it is a key too
input: |
  a {id=x #y}
ast:
  - type: Paragraph
    attributes:
      - {key: id, value: x}
    children:
      - {type: Text, value: a}
diagnostics:
  - {code: CDN-0020, level: warning}
messages:
  - {code: CDN-0020, range: 1:9-1:11}

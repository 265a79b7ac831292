id: named-blocks-stray-closer
section: "3"
description: A closer that closes nothing is text
input: |
  :::a
  :::
  :::
ast:
  - type: NamedBlock
    name: a
    children: []
  - type: Paragraph
    children:
      - {type: Text, value: ":::"}
diagnostics:
  - {code: CDN-0013, level: warning}
messages:
  - {code: CDN-0013, range: 3:1-3:4}

id: attribute-chains-items-merge-class-key-first
section: "5"
description: "Ruling: a dotted class wins over a class key on an earlier line"
input: |
  - a {class=y}
  - b {.x}
ast:
  - type: List
    kind: bullet
    start: null
    loose: false
    attributes:
      - {key: class, value: [x]}
    children:
      - type: ListItem
        attributes: []
        children:
          - {type: Text, value: a}
      - type: ListItem
        attributes: []
        children:
          - {type: Text, value: b}
diagnostics:
  - {code: CDN-0021, level: warning}
messages:
  - {code: CDN-0021, range: 1:6-1:13}

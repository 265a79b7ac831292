id: attribute-chains-items-merge-repeats
section: "5"
description: "Ruling: the duplicate rules hold across lines"
input: |
  - a {#i k=1 .x}
  - b {#j k=2 class=y}
ast:
  - type: List
    kind: bullet
    start: null
    loose: false
    attributes:
      - {key: id, value: i}
      - {key: k, value: "1"}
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
  - {code: CDN-0020, level: warning}
  - {code: CDN-0022, level: warning}
  - {code: CDN-0021, level: warning}
messages:
  - {code: CDN-0020, range: 2:6-2:8}
  - {code: CDN-0022, range: 2:9-2:12}
  - {code: CDN-0021, range: 2:13-2:20}

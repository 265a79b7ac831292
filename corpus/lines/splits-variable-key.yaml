id: lines-splits-variable-key
section: "4"
description: A line ending makes a key invalid
input: |
  {{po
  rt}}
ast:
  - type: Paragraph
    attributes: []
    children:
      - {type: Text, value: "{{port}}"}
diagnostics:
  - {code: CDN-0015, level: warning}
messages:
  - {code: CDN-0015, range: 1:1-2:5}

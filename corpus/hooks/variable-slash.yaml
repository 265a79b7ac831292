id: hooks-variable-slash
section: "4"
description: A key is no path
input: |
  {{a/b}} {{ }}
ast:
  - type: Paragraph
    attributes: []
    children:
      - {type: Text, value: "{{a/b}} {{ }}"}
diagnostics:
  - {code: CDN-0015, level: warning}
  - {code: CDN-0015, level: warning}
messages:
  - {code: CDN-0015, range: 1:1-1:8}
  - {code: CDN-0015, range: 1:9-1:14}

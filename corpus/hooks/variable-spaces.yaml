id: hooks-variable-spaces
section: "4"
description: Spaces make a key invalid
input: |
  a {{ port }}
ast:
  - type: Paragraph
    attributes: []
    children:
      - {type: Text, value: "a {{ port }}"}
diagnostics:
  - {code: CDN-0015, level: warning}
messages:
  - {code: CDN-0015, range: 1:3-1:13}

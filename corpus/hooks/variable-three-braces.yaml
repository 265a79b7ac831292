id: hooks-variable-three-braces
section: "4"
description: A third opening brace is part of the key
input: |
  {{{a}}}
ast:
  - type: Paragraph
    attributes: []
    children:
      - {type: Text, value: "{{{a}}}"}
diagnostics:
  - {code: CDN-0015, level: warning}
messages:
  - {code: CDN-0015, range: 1:1-1:7}

id: meta-unclosed
section: "3"
description: An unclosed Meta runs to the end
input: "~~~toml\na = 1\n\n---"
pages:
  - type: Page
    meta: {type: Meta, format: toml, raw: "a = 1\n\n---\n"}
    children: []
diagnostics:
  - {code: CDN-0002, level: warning}
messages:
  - {code: CDN-0002, range: 1:1-1:8}

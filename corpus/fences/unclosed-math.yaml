id: fences-unclosed-math
section: "3"
description: Unclosed math runs to the end
input: |
  $$$
  h = 2
  $$
ast:
  - {type: MathBlock, raw: "h = 2\n$$"}
diagnostics:
  - {code: CDN-0003, level: warning}
messages:
  - {code: CDN-0003, range: 1:1-1:4}

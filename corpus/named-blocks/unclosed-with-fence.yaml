id: named-blocks-unclosed-with-fence
section: "3"
description: An unclosed fence leaves its block unclosed too
input: |
  :::a
  ```
  :::
ast:
  - type: NamedBlock
    name: a
    children:
      - {type: CodeBlock, language: text, raw: ":::"}
diagnostics:
  - {code: CDN-0004, level: warning}
  - {code: CDN-0001, level: warning}
messages:
  - {code: CDN-0004, range: 1:1-1:5}
  - {code: CDN-0001, range: 2:1-2:4}

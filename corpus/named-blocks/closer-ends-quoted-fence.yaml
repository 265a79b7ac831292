id: named-blocks-closer-ends-quoted-fence
section: "3"
description: A closer with no mark ends the quote, and so its fence
input: |
  :::a
  > ```
  > x
  :::
ast:
  - type: NamedBlock
    name: a
    children:
      - type: QuoteBlock
        children:
          - {type: CodeBlock, language: text, raw: x}
diagnostics:
  - {code: CDN-0001, level: warning}
messages:
  - {code: CDN-0001, range: 2:3-2:6}

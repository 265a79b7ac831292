id: quotes-comment-ends-fence
section: "3"
description: A comment line ends a quote in which a fence is open
input: |
  > ```
  > a
  # aside
  > b
ast:
  - type: QuoteBlock
    children:
      - {type: CodeBlock, language: text, raw: a}
  - type: QuoteBlock
    children:
      - type: Paragraph
        children:
          - {type: Text, value: b}
diagnostics:
  - {code: CDN-0001, level: warning}
messages:
  - {code: CDN-0001, range: 1:3-1:6}

id: named-blocks-closer-outside-quote
section: "3"
description: A closer outside the opener's quote closes nothing
input: |
  > :::a
  > x
  :::
ast:
  - type: QuoteBlock
    children:
      - type: NamedBlock
        name: a
        children:
          - type: Paragraph
            children:
              - {type: Text, value: x}
  - type: Paragraph
    children:
      - {type: Text, value: ":::"}
diagnostics:
  - {code: CDN-0004, level: warning}
  - {code: CDN-0013, level: warning}
messages:
  - {code: CDN-0004, range: 1:3-1:7}
  - {code: CDN-0013, range: 3:1-3:4}

id: named-blocks-closer-in-deeper-quote
section: "3"
description: A closer in a deeper quote closes nothing
input: |
  :::a
  > :::
  :::
ast:
  - type: NamedBlock
    name: a
    children:
      - type: QuoteBlock
        children:
          - type: Paragraph
            children:
              - {type: Text, value: ":::"}
diagnostics:
  - {code: CDN-0013, level: warning}
messages:
  - {code: CDN-0013, range: 2:3-2:6}

id: named-blocks-closes-across-quote
section: "3"
description: A closer ends a block left open in a deeper quote
input: |
  :::a
  > :::b
  > x
  :::
ast:
  - type: NamedBlock
    name: a
    children:
      - type: QuoteBlock
        children:
          - type: NamedBlock
            name: b
            children:
              - type: Paragraph
                children:
                  - {type: Text, value: x}
diagnostics:
  - {code: CDN-0004, level: warning}
messages:
  - {code: CDN-0004, range: 2:3-2:7}

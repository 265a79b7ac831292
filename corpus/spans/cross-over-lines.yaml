id: spans-cross-over-lines
section: "4"
description: The message is placed on its own line
input: |
  > ~~a **b
  > c~~ d**
ast:
  - type: QuoteBlock
    children:
      - type: Paragraph
        children:
          - type: Strikethrough
            children:
              - {type: Text, value: a **bc}
          - {type: Text, value: " d**"}
diagnostics:
  - {code: CDN-0014, level: warning}
messages:
  - {code: CDN-0014, range: 2:4-2:6}

id: meta-in-quote
section: "3"
description: A Meta in a quote is a Paragraph of its lines
input: |
  > ~~~
  > a: **1**
  >
  >   b: \* {.x}
  > ~~~
pages:
  - type: Page
    meta: null
    children:
      - type: QuoteBlock
        attributes: []
        children:
          - type: Paragraph
            attributes: []
            children:
              - {type: Text, value: "~~~\na: **1**\n\n  b: \\* {.x}\n~~~"}
diagnostics:
  - {code: CDN-0030, level: warning}
messages:
  - {code: CDN-0030, range: 1:3-1:6}

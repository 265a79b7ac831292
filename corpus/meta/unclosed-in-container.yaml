id: meta-unclosed-in-container
section: "3"
description: "Ruling: an unclosed Meta in a container gets both messages"
input: |
  > ~~~
  > a: 1
  flow
pages:
  - type: Page
    meta: null
    children:
      - type: QuoteBlock
        children:
          - type: Paragraph
            children:
              - {type: Text, value: "~~~\na: 1"}
      - type: Paragraph
        children:
          - {type: Text, value: flow}
diagnostics:
  - {code: CDN-0002, level: warning}
  - {code: CDN-0030, level: warning}
messages:
  - {code: CDN-0002, range: 1:3-1:6}
  - {code: CDN-0030, range: 1:3-1:6}

id: meta-in-container-keeps-opener
section: "3"
description: In a container the opener's format and attributes are text, so none is dropped
input: |
  > ~~~ini {.x}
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
              - {type: Text, value: "~~~ini {.x}\n~~~"}
diagnostics:
  - {code: CDN-0030, level: warning}
messages:
  - {code: CDN-0030, range: 1:3-1:14}

id: named-blocks-nameless
section: "3"
description: Colons with no name give literal text, attributes included
input: |
  ::: log **a** {.x}
ast:
  - type: Paragraph
    attributes: []
    children:
      - {type: Text, value: "::: log **a** {.x}"}
diagnostics:
  - {code: CDN-0013, level: warning}
messages:
  - {code: CDN-0013, range: 1:1-1:19}

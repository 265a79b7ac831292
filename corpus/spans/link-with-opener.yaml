id: spans-link-with-opener
section: "4"
description: An opener in link text with no closer gets no message
input: |
  [a **b](c)
ast:
  - type: Paragraph
    children:
      - type: Link
        kind: external
        href: c
        target: ""
        children:
          - {type: Text, value: a **b}
messages: []

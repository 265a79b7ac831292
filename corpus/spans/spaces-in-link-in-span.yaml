id: spans-spaces-in-link-in-span
section: "4"
description: "Ruling: spaces collapse in the text of a link inside a span"
input: |
  **[a   b](c)**
ast:
  - type: Paragraph
    children:
      - type: Emphasis
        children:
          - type: Link
            kind: external
            href: c
            target: ""
            children:
              - {type: Text, value: a b}
messages: []

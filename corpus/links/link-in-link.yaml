id: links-link-in-link
section: "4"
description: "Ruling: link text may hold a link"
input: |
  [a [b][^c] d](e)
ast:
  - type: Paragraph
    children:
      - type: Link
        kind: external
        href: e
        target: ""
        children:
          - {type: Text, value: "a "}
          - type: Link
            kind: ref
            href: ""
            target: c
            children:
              - {type: Text, value: b}
          - {type: Text, value: " d"}
messages: []

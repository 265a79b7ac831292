id: lines-splits-image
section: "4"
description: A line ending splits an image's opener
input: |
  a!
  [b](c)
ast:
  - type: Paragraph
    children:
      - {type: Text, value: a!}
      - type: Link
        kind: external
        href: c
        target: ""
        children:
          - {type: Text, value: b}
messages: []

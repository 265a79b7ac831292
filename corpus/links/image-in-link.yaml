id: links-image-in-link
section: "4"
description: Link text may hold an image
input: |
  [![a](b)](c)
ast:
  - type: Paragraph
    children:
      - type: Link
        kind: external
        href: c
        target: ""
        children:
          - type: ImageInline
            src: b
            alt:
              - {type: Text, value: a}
messages: []

id: links-url-trimmed
section: "4"
description: A URL is trimmed and keeps its inner spaces
input: |
  [a](  b  c  )
ast:
  - type: Paragraph
    children:
      - type: Link
        kind: external
        href: b  c
        target: ""
        children:
          - {type: Text, value: a}
messages: []

id: links-url-escapes
section: "4"
description: Escapes work in a URL
input: |
  [a](b\)c\(\(d\\e\f)
ast:
  - type: Paragraph
    children:
      - type: Link
        kind: external
        href: b)c((d\e\f
        target: ""
        children:
          - {type: Text, value: a}
messages: []

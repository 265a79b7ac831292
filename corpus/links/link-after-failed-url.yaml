id: links-link-after-failed-url
section: "4"
description: A link may stand inside a URL that never closes
input: |
  [a](b [c](d)
ast:
  - type: Paragraph
    children:
      - {type: Text, value: "[a](b "}
      - type: Link
        kind: external
        href: d
        target: ""
        children:
          - {type: Text, value: c}
messages: []

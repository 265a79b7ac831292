id: links-no-title
section: "4"
description: There is no title syntax
input: |
  [a](b "c")
ast:
  - type: Paragraph
    children:
      - type: Link
        kind: external
        href: b "c"
        target: ""
        children:
          - {type: Text, value: a}
messages: []

id: escapes-image
section: "4"
description: An escaped exclamation mark leaves a link
input: |
  \![a](b)
ast:
  - type: Paragraph
    children:
      - {type: Text, value: "!"}
      - type: Link
        kind: external
        href: b
        target: ""
        children:
          - {type: Text, value: a}
messages: []

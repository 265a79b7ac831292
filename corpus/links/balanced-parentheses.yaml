id: links-balanced-parentheses
section: "4"
description: Balanced parentheses are part of a URL
input: |
  [a](b_(c(d))e))
ast:
  - type: Paragraph
    children:
      - type: Link
        kind: external
        href: b_(c(d))e
        target: ""
        children:
          - {type: Text, value: a}
      - {type: Text, value: )}
messages: []

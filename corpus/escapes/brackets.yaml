id: escapes-brackets
section: "4"
description: Escaped brackets pair with nothing
input: |
  [a\]b](c) \[d](e) [f]\(g)
ast:
  - type: Paragraph
    children:
      - type: Link
        kind: external
        href: c
        target: ""
        children:
          - {type: Text, value: "a]b"}
      - {type: Text, value: " [d](e) [f](g)"}
messages: []

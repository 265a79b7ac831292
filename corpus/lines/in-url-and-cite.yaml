id: lines-in-url-and-cite
section: "4"
description: In a URL or cite target a line ending is nothing
input: |
  [a](b/
    c) [d][@e
    f]
ast:
  - type: Paragraph
    children:
      - type: Link
        kind: external
        href: b/c
        target: ""
        children:
          - {type: Text, value: a}
      - {type: Text, value: " "}
      - type: Link
        kind: cite
        href: ""
        target: ef
        children:
          - {type: Text, value: d}
messages: []

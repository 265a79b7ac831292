id: links-empty
section: "4"
description: Text, URL and target may be empty
input: |
  []() [a][] [][b]
ast:
  - type: Paragraph
    children:
      - type: Link
        kind: external
        href: ""
        target: ""
        children: []
      - {type: Text, value: " "}
      - type: Link
        kind: page
        href: ""
        target: ""
        children:
          - {type: Text, value: a}
      - {type: Text, value: " "}
      - type: Link
        kind: page
        href: ""
        target: b
        children: []
messages: []

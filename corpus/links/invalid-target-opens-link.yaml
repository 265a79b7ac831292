id: links-invalid-target-opens-link
section: "4"
description: The bracket of an invalid target may open a link
input: |
  [a][b c](d)
ast:
  - type: Paragraph
    children:
      - {type: Text, value: "[a]"}
      - type: Link
        kind: external
        href: d
        target: ""
        children:
          - {type: Text, value: b c}
messages: []

id: links-nearest-bracket
section: "4"
description: A closing bracket pairs with the nearest open one
input: |
  [a [b](c)
ast:
  - type: Paragraph
    children:
      - {type: Text, value: "[a "}
      - type: Link
        kind: external
        href: c
        target: ""
        children:
          - {type: Text, value: b}
messages: []

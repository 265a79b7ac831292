id: spans-spaces-in-link
section: "4"
description: "Ruling: spaces stay in the text of a link outside every span"
input: |
  [ a   b ](c)
ast:
  - type: Paragraph
    children:
      - type: Link
        kind: external
        href: c
        target: ""
        children:
          - {type: Text, value: " a   b "}
messages: []

id: attribute-syntax-quoted-value
section: "5"
description: "Ruling: a quoted value holds anything, and has two escapes"
input: |
  a {k="{b}  \"c\" \\ \* ``" e=""}
ast:
  - type: Paragraph
    attributes:
      - {key: k, value: '{b}  "c" \ \* ``'}
      - {key: e, value: ""}
    children:
      - {type: Text, value: a}
messages: []

id: lines-join
section: "4"
description: Lines join with no space
input: |
  sea
      wall
ast:
  - type: Paragraph
    children:
      - {type: Text, value: seawall}
messages: []

id: links-bracket-used-up
section: "4"
description: A bracket pairs only once
input: |
  [a] b](c)
ast:
  - type: Paragraph
    children:
      - {type: Text, value: "[a] b](c)"}
messages: []

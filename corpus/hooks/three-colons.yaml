id: hooks-three-colons
section: "4"
description: "Ruling: a run of three or more colons is text"
input: |
  a :::b ::::c :::::d
ast:
  - type: Paragraph
    children:
      - {type: Text, value: a :::b ::::c :::::d}
messages: []

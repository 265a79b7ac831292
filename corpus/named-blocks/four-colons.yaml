id: named-blocks-four-colons
section: "3"
description: Four colons are an opener with no name
input: |
  ::::log
ast:
  - type: Paragraph
    children:
      - {type: Text, value: ::::log}
diagnostics:
  - {code: CDN-0013, level: warning}
messages:
  - {code: CDN-0013, range: 1:1-1:8}

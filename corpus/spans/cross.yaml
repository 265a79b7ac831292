id: spans-cross
section: "4"
description: Crossing spans get a message on the delimiter that closed first
input: |
  __ a ~~ b __ c ~~
ast:
  - type: Paragraph
    children:
      - type: Strong
        children:
          - {type: Text, value: a ~~ b}
      - {type: Text, value: " c ~~"}
diagnostics:
  - {code: CDN-0014, level: warning}
messages:
  - {code: CDN-0014, range: 1:11-1:13}

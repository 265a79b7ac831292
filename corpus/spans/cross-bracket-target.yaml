id: spans-cross-bracket-target
section: "4"
description: A bracket's closer may be the start of a target
input: |
  ~~[a~~][b]
ast:
  - type: Paragraph
    children:
      - type: Strikethrough
        children:
          - {type: Text, value: "[a"}
      - {type: Text, value: "][b]"}
diagnostics:
  - {code: CDN-0014, level: warning}
messages:
  - {code: CDN-0014, range: 1:5-1:7}

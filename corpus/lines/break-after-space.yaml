id: lines-break-after-space
section: "4"
description: A space before the backslash stays
input: |
  ebb \
  flow
ast:
  - type: Paragraph
    children:
      - {type: Text, value: "ebb "}
      - {type: TextBreak}
      - {type: Text, value: flow}
messages: []

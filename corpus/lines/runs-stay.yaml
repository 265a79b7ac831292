id: lines-runs-stay
section: "4"
description: Runs of spaces in plain text stay
input: |
  high   tide
ast:
  - type: Paragraph
    children:
      - {type: Text, value: high   tide}
messages: []

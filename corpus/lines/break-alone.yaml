id: lines-break-alone
section: "4"
description: A line may hold only a break
input: |
  \
  \
  flow
ast:
  - type: Paragraph
    children:
      - {type: TextBreak}
      - {type: TextBreak}
      - {type: Text, value: flow}
messages: []

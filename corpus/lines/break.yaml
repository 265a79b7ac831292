id: lines-break
section: "4"
description: A backslash as the last non-blank character is a TextBreak
input: "ebb\\ \ \n  flow\n"
ast:
  - type: Paragraph
    children:
      - {type: Text, value: ebb}
      - {type: TextBreak}
      - {type: Text, value: flow}
messages: []

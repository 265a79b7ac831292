id: input-tab-in-text
section: "1"
description: Each tab in text is one space
input: "ebb\t\tflow\n"
ast:
  - type: Paragraph
    children:
      - {type: Text, value: ebb  flow}
messages: []

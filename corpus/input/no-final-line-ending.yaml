id: input-no-final-line-ending
section: "1"
description: The last line needs no line ending
input: "= Tide\nlow"
ast:
  - type: Section
    level: 1
    heading:
      - {type: Text, value: Tide}
    children:
      - type: Paragraph
        children:
          - {type: Text, value: low}
messages: []

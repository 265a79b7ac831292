id: sections-backslash-at-end
section: "3"
description: A backslash at the end of a heading is text
input: |
  = Tide\
  low
ast:
  - type: Section
    level: 1
    heading:
      - {type: Text, value: Tide\}
    children:
      - type: Paragraph
        children:
          - {type: Text, value: low}
messages: []

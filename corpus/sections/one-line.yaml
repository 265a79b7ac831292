id: sections-one-line
section: "3"
description: A heading is one line, and no span leaves it
input: |
  = **High
  tide**
ast:
  - type: Section
    level: 1
    heading:
      - {type: Text, value: "**High"}
    children:
      - type: Paragraph
        children:
          - {type: Text, value: tide**}
messages: []

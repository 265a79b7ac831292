id: input-no-break-space-line
section: "1"
description: A line of U+00A0 is not blank
input: "ebb\n\u00A0\nflow\n"
ast:
  - type: Paragraph
    children:
      - {type: Text, value: "ebb\u00A0flow"}
messages: []

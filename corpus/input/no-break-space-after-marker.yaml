id: input-no-break-space-after-marker
section: "1"
description: U+00A0 is not a marker's space
input: "-\u00A0ebb\n\n=\u00A0flow\n"
ast:
  - type: Paragraph
    children:
      - {type: Text, value: "-\u00A0ebb"}
  - type: Paragraph
    children:
      - {type: Text, value: "=\u00A0flow"}
messages: []

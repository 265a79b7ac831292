id: input-mixed-line-endings
section: "1"
description: CR, CRLF and LF may be mixed
input: "ebb\r\r\nflow\n\rslack\n"
ast:
  - type: Paragraph
    children:
      - {type: Text, value: ebb}
  - type: Paragraph
    children:
      - {type: Text, value: flow}
  - type: Paragraph
    children:
      - {type: Text, value: slack}
messages: []

id: lines-break-in-span
section: "4"
description: A break may stand in a span or in link text
input: |
  **a\
  b** [c\
  d](e)
ast:
  - type: Paragraph
    children:
      - type: Emphasis
        children:
          - {type: Text, value: a}
          - {type: TextBreak}
          - {type: Text, value: b}
      - {type: Text, value: " "}
      - type: Link
        kind: external
        href: e
        target: ""
        children:
          - {type: Text, value: c}
          - {type: TextBreak}
          - {type: Text, value: d}
messages: []

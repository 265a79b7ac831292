id: spans-four
section: "4"
description: Four characters are an empty span
input: |
  a ____ """" ''''
ast:
  - type: Paragraph
    children:
      - {type: Text, value: "a "}
      - type: Strong
        children: []
      - {type: Text, value: " "}
      - type: QuoteInline
        kind: double
        children: []
      - {type: Text, value: " "}
      - type: QuoteInline
        kind: single
        children: []
messages: []

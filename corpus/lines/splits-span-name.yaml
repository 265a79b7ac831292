id: lines-splits-span-name
section: "4"
description: A line ending ends a Span's name
input: |
  ::an
  chor
ast:
  - type: Paragraph
    children:
      - type: Span
        name: an
        children: []
      - {type: Text, value: chor}
messages: []

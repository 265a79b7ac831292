id: hooks-span-neighbours
section: "4"
description: Spans may touch
input: |
  ::a::b
ast:
  - type: Paragraph
    children:
      - type: Span
        name: a
        children: []
      - type: Span
        name: b
        children: []
messages: []

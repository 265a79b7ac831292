id: hooks-span
section: "4"
description: A Span's name runs as far as name characters do
input: |
  a::Buoy-2_b.c, d
ast:
  - type: Paragraph
    children:
      - {type: Text, value: a}
      - type: Span
        name: Buoy-2_b.c
        children: []
      - {type: Text, value: ", d"}
messages: []

id: hooks-span-takes-final-dot
section: "4"
description: A dot is a name character, also at the end
input: |
  ::buoy.
ast:
  - type: Paragraph
    children:
      - type: Span
        name: buoy.
        children: []
messages: []

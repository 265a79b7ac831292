id: hooks-span-takes-underscores
section: "4"
description: Underscores after a name are part of it
input: |
  __::buoy__
ast:
  - type: Paragraph
    children:
      - {type: Text, value: __}
      - type: Span
        name: buoy__
        children: []
messages: []

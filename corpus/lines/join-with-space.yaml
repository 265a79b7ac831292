id: lines-join-with-space
section: "4"
description: Spaces before a line ending become one, and go at the paragraph's end
input: "high \t\ \n  tide  \ \n"
ast:
  - type: Paragraph
    children:
      - {type: Text, value: high tide}
messages: []

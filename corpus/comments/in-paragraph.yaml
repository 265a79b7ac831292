id: comments-in-paragraph
section: "1"
description: A comment separates nothing
input: "high\ \n# aside\ntide\n"
ast:
  - type: Paragraph
    children:
      - {type: Text, value: high tide}
messages: []

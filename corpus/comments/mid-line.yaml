id: comments-mid-line
section: "1"
description: A hash after text is text
input: |
  pier #4
ast:
  - type: Paragraph
    children:
      - {type: Text, value: "pier #4"}
messages: []

id: comments-in-span
section: "1"
description: A comment may stand inside a span
input: |
  **ebb
  # **
  flow**
ast:
  - type: Paragraph
    children:
      - type: Emphasis
        children:
          - {type: Text, value: ebbflow}
messages: []

id: spans-neighbours
section: "4"
description: Two spans may touch
input: |
  **a****b**
ast:
  - type: Paragraph
    children:
      - type: Emphasis
        children:
          - {type: Text, value: a}
      - type: Emphasis
        children:
          - {type: Text, value: b}
messages: []

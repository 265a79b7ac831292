id: spans-spaces-around-inner-node
section: "4"
description: One space stays beside an inner node
input: |
  **a  ::b  c**
ast:
  - type: Paragraph
    children:
      - type: Emphasis
        children:
          - {type: Text, value: "a "}
          - type: Span
            name: b
            children: []
          - {type: Text, value: " c"}
messages: []

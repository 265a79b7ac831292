id: attribute-inline-after-opener
section: "5"
description: A block after an opener does not reach the node outside
input: |
  ::a **{.x} b**
ast:
  - type: Paragraph
    attributes: []
    children:
      - type: Span
        name: a
        attributes: []
        children: []
      - {type: Text, value: " "}
      - type: Emphasis
        attributes: []
        children:
          - {type: Text, value: "{.x} b"}
messages: []

id: attribute-inline-end-of-span
section: "5"
description: At a span's end a block binds to a node, or is text
input: |
  **::a {.x}** __b {.y}__
ast:
  - type: Paragraph
    attributes: []
    children:
      - type: Emphasis
        attributes: []
        children:
          - type: Span
            name: a
            attributes:
              - {key: class, value: [x]}
            children: []
      - {type: Text, value: " "}
      - type: Strong
        attributes: []
        children:
          - {type: Text, value: "b {.y}"}
messages: []

id: attribute-inline-end-of-link-text
section: "5"
description: At the end of link text a block binds to a node, or is text
input: |
  [``a`` {.x}](u) [b {.y}](v)
ast:
  - type: Paragraph
    attributes: []
    children:
      - type: Link
        kind: external
        href: u
        target: ""
        attributes: []
        children:
          - type: CodeInline
            value: a
            attributes:
              - {key: class, value: [x]}
      - {type: Text, value: " "}
      - type: Link
        kind: external
        href: v
        target: ""
        attributes: []
        children:
          - {type: Text, value: "b {.y}"}
messages: []

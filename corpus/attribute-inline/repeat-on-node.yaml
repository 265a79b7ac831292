id: attribute-inline-repeat-on-node
section: "5"
description: Repeats are reported on inline nodes too
input: |
  ::a{#x #y} b
ast:
  - type: Paragraph
    attributes: []
    children:
      - type: Span
        name: a
        attributes:
          - {key: id, value: x}
        children: []
      - {type: Text, value: " b"}
diagnostics:
  - {code: CDN-0020, level: warning}
messages:
  - {code: CDN-0020, range: 1:8-1:10}

id: named-blocks-unclosed
section: "3"
description: Each unclosed block gets a message
input: |
  :::a {.x}
    :::b
  x
ast:
  - type: NamedBlock
    name: a
    attributes:
      - {key: class, value: [x]}
    children:
      - type: NamedBlock
        name: b
        attributes: []
        children:
          - type: Paragraph
            attributes: []
            children:
              - {type: Text, value: x}
diagnostics:
  - {code: CDN-0004, level: warning}
  - {code: CDN-0004, level: warning}
messages:
  - {code: CDN-0004, range: 1:1-1:10}
  - {code: CDN-0004, range: 2:3-2:7}

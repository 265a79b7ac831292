id: named-blocks-nameless-inside
section: "3"
description: Nameless colons with attributes are no closer
input: |
  :::a
  ::: {.x}
  :::
ast:
  - type: NamedBlock
    name: a
    attributes: []
    children:
      - type: Paragraph
        attributes: []
        children:
          - {type: Text, value: "::: {.x}"}
diagnostics:
  - {code: CDN-0013, level: warning}
messages:
  - {code: CDN-0013, range: 2:1-2:9}

id: attribute-inline-at-start
section: "5"
description: With nothing before it a block is text
input: |
  {.x} a [{.y} b](c)
ast:
  - type: Paragraph
    attributes: []
    children:
      - {type: Text, value: "{.x} a "}
      - type: Link
        kind: external
        href: c
        target: ""
        attributes: []
        children:
          - {type: Text, value: "{.y} b"}
messages: []

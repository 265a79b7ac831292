id: named-blocks-opener-text-attributes
section: "3"
description: "Ruling: attributes after the opener's text are the NamedBlock's"
input: |
  :::log **Tide** {.x}
  :::
ast:
  - type: NamedBlock
    name: log
    attributes:
      - {key: class, value: [x]}
    children:
      - type: Paragraph
        attributes: []
        children:
          - type: Emphasis
            attributes: []
            children:
              - {type: Text, value: Tide}
messages: []

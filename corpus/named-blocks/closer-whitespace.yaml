id: named-blocks-closer-whitespace
section: "3"
description: Whitespace may surround the closer
input: ":::a\nx\n    ::: \t\n"
ast:
  - type: NamedBlock
    name: a
    children:
      - type: Paragraph
        children:
          - {type: Text, value: x}
messages: []

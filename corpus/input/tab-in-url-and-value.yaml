id: input-tab-in-url-and-value
section: "1"
description: A tab is a space in a URL and in a quoted value
input: "[x](a\tb){k=\"c\td\"}\n"
ast:
  - type: Paragraph
    attributes: []
    children:
      - type: Link
        kind: external
        href: a b
        target: ""
        attributes:
          - {key: k, value: c d}
        children:
          - {type: Text, value: x}
messages: []

id: input-nul
section: "1"
description: U+0000 reads as U+FFFD in text, code, URLs and attributes
input: "a\0b ``\0`` [x](\0) y {k=\"\0\"}\n"
ast:
  - type: Paragraph
    attributes:
      - {key: k, value: "\uFFFD"}
    children:
      - {type: Text, value: "a\uFFFDb "}
      - type: CodeInline
        value: "\uFFFD"
        attributes: []
      - {type: Text, value: " "}
      - type: Link
        kind: external
        href: "\uFFFD"
        target: ""
        attributes: []
        children:
          - {type: Text, value: x}
      - {type: Text, value: " y"}
messages: []

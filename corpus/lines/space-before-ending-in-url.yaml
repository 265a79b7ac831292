id: lines-space-before-ending-in-url
section: "4"
description: "Ruling: a space typed before a line ending stays in a URL and in a quoted value"
input: "[a](b\ \n  c){k=\"d\ \n  e\"}\n"
ast:
  - type: Paragraph
    attributes: []
    children:
      - type: Link
        kind: external
        href: b c
        target: ""
        attributes:
          - {key: k, value: d e}
        children:
          - {type: Text, value: a}
messages: []

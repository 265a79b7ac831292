id: input-columns-in-utf-16
section: "1"
description: Columns count UTF-16 units
input: "🌊\t{{a b}}\n"
ast:
  - type: Paragraph
    attributes: []
    children:
      - {type: Text, value: "🌊 {{a b}}"}
diagnostics:
  - {code: CDN-0015, level: warning}
messages:
  - {code: CDN-0015, range: 1:4-1:11}

id: meta-unknown-format
section: "3"
description: "Ruling: an unknown format gives yaml and a message"
input: |
  ~~~ini
  a: 1
  ~~~
pages:
  - type: Page
    meta: {type: Meta, format: yaml, raw: "a: 1\n"}
    children: []
messages:
  - {code: unknown-meta-format, range: 1:4-1:7}

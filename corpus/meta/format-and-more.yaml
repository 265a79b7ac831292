id: meta-format-and-more
section: "3"
description: "Ruling: a known format with more text after it is unknown"
input: |
  ~~~toml file
  ~~~
pages:
  - type: Page
    meta: {type: Meta, format: yaml, raw: ""}
    children: []
messages:
  - {code: unknown-meta-format, range: 1:4-1:13}

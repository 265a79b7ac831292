id: meta-attributes-dropped
section: "3"
description: "Ruling: attributes on a Meta are dropped with a message"
input: |
  ~~~toml {.x}
  a = 1
  ~~~
pages:
  - type: Page
    meta: {type: Meta, format: toml, raw: "a = 1\n"}
    children: []
messages:
  - {code: attributes-dropped, range: 1:9-1:13}

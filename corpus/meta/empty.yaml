id: meta-empty
section: "3"
description: A Meta with no lines has an empty raw
input: |
  ~~~
  ~~~
pages:
  - type: Page
    meta: {type: Meta, format: yaml, raw: ""}
    children: []
messages: []

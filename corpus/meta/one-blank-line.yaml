id: meta-one-blank-line
section: "3"
description: A blank line is a line of raw
input: |
  ~~~

  ~~~
pages:
  - type: Page
    meta: {type: Meta, format: yaml, raw: "\n"}
    children: []
messages: []

id: meta-after-break
section: "3"
description: A Page begun by a break has room for a Meta
input: |
  ~~~
  a: 1
  ~~~
  ---
  ~~~
  b: 2
  ~~~
pages:
  - type: Page
    meta: {type: Meta, format: yaml, raw: "a: 1\n"}
    children: []
  - type: Page
    meta: {type: Meta, format: yaml, raw: "b: 2\n"}
    children:
      - {type: ThematicBreak}
messages: []

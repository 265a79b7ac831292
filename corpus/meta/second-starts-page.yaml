id: meta-second-starts-page
section: "3"
description: A second Meta begins another Page
input: |
  ~~~
  a: 1
  ~~~
  = A
  ~~~
  b: 2
  ~~~
  flow
pages:
  - type: Page
    meta: {type: Meta, format: yaml, raw: "a: 1\n"}
    children:
      - type: Section
        level: 1
        heading:
          - {type: Text, value: A}
        children: []
  - type: Page
    meta: {type: Meta, format: yaml, raw: "b: 2\n"}
    children:
      - type: Paragraph
        children:
          - {type: Text, value: flow}
messages: []

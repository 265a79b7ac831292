id: meta-after-content
section: "3"
description: A Meta belongs to its Page wherever it stands
input: |
  ebb

  ~~~
  a: 1
  ~~~
  flow
pages:
  - type: Page
    meta: {type: Meta, format: yaml, raw: "a: 1\n"}
    children:
      - type: Paragraph
        children:
          - {type: Text, value: ebb}
      - type: Paragraph
        children:
          - {type: Text, value: flow}
messages: []

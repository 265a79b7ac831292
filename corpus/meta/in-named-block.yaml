id: meta-in-named-block
section: "3"
description: A Meta in a named block loses the base and keeps its comment lines
input: |
  :::log
    ~~~
    # a
    ~~~
    flow
  :::
pages:
  - type: Page
    meta: null
    children:
      - type: NamedBlock
        name: log
        children:
          - type: Paragraph
            children:
              - {type: Text, value: "~~~\n# a\n~~~"}
          - type: Paragraph
            children:
              - {type: Text, value: flow}
diagnostics:
  - {code: CDN-0030, level: warning}
messages:
  - {code: CDN-0030, range: 2:3-2:6}

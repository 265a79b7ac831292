id: meta-keeps-section-open
section: "3"
description: A Meta that starts no Page closes no Section
input: |
  = A
  == B
  ~~~
  a: 1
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
        children:
          - type: Section
            level: 2
            heading:
              - {type: Text, value: B}
            children:
              - type: Paragraph
                children:
                  - {type: Text, value: flow}
messages: []

id: links-target-before-url
section: "4"
description: A valid target wins over a URL after it
input: |
  [a][b](c)
ast:
  - type: Paragraph
    children:
      - type: Link
        kind: page
        href: ""
        target: b
        children:
          - {type: Text, value: a}
      - {type: Text, value: (c)}
messages: []

id: links-target-with-underscores
section: "4"
description: A target holds no markup
input: |
  [a][__b__]
ast:
  - type: Paragraph
    children:
      - type: Link
        kind: page
        href: ""
        target: __b__
        children:
          - {type: Text, value: a}
messages: []

id: links-cite-anything
section: "4"
description: A cite target is anything up to the first closing bracket
input: |
  [a][@Ash, **p.** [4] b]
ast:
  - type: Paragraph
    children:
      - type: Link
        kind: cite
        href: ""
        target: Ash, **p.** [4
        children:
          - {type: Text, value: a}
      - {type: Text, value: " b]"}
messages: []

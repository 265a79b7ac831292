id: links-plain-brackets-in-text
section: "4"
description: Brackets that form no link still pair
input: |
  [a [b] c](d)
ast:
  - type: Paragraph
    children:
      - type: Link
        kind: external
        href: d
        target: ""
        children:
          - {type: Text, value: "a [b] c"}
messages: []

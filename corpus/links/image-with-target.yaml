id: links-image-with-target
section: "4"
description: An image with a target is an exclamation mark and a Link
input: |
  ![a][b]
ast:
  - type: Paragraph
    children:
      - {type: Text, value: "!"}
      - type: Link
        kind: page
        href: ""
        target: b
        children:
          - {type: Text, value: a}
messages: []

id: files-image-unfinished
section: "3"
description: An image that never closes is a paragraph
input: |
  ![a](b
ast:
  - type: Paragraph
    children:
      - {type: Text, value: "![a](b"}
messages: []

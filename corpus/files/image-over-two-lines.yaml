id: files-image-over-two-lines
section: "3"
description: An image over two lines is inline
input: "![a\ \nb](c)\n"
ast:
  - type: Paragraph
    children:
      - type: ImageInline
        src: c
        alt:
          - {type: Text, value: a b}
messages: []

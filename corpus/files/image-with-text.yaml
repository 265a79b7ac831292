id: files-image-with-text
section: "3"
description: An image with more on its line starts a paragraph
input: |
  ![a](a) b
  ![c](c)
ast:
  - type: Paragraph
    children:
      - type: ImageInline
        src: a
        alt:
          - {type: Text, value: a}
      - {type: Text, value: " b"}
      - type: ImageInline
        src: c
        alt:
          - {type: Text, value: c}
messages: []

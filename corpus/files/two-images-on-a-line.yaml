id: files-two-images-on-a-line
section: "3"
description: Two images on a line are a paragraph
input: |
  ![a](a)![b](b)
ast:
  - type: Paragraph
    children:
      - type: ImageInline
        src: a
        alt:
          - {type: Text, value: a}
      - type: ImageInline
        src: b
        alt:
          - {type: Text, value: b}
messages: []

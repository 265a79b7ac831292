id: files-images-group
section: "3"
description: Every ImageBlock is an image, whatever its extension
input: |
  ![a](a.mp4)
  ![b](b)
ast:
  - type: FileRefGroup
    group: image
    children:
      - type: ImageBlock
        src: a.mp4
        alt:
          - {type: Text, value: a}
      - type: ImageBlock
        src: b
        alt:
          - {type: Text, value: b}
messages: []

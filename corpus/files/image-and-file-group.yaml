id: files-image-and-file-group
section: "3"
description: ImageBlocks and image files share a group
input: |
  ![a](a)
  /b.gif
  ![c](c)
ast:
  - type: FileRefGroup
    group: image
    children:
      - type: ImageBlock
        src: a
        alt:
          - {type: Text, value: a}
      - {type: FileRef, path: /b.gif, query: "", fragment: ""}
      - type: ImageBlock
        src: c
        alt:
          - {type: Text, value: c}
messages: []

id: files-image-beside-video
section: "3"
description: An ImageBlock beside another group stays alone
input: |
  /a.mov
  ![b](b)
ast:
  - type: FileRefGroup
    group: video
    children:
      - {type: FileRef, path: /a.mov, query: "", fragment: ""}
  - type: ImageBlock
    src: b
    alt:
      - {type: Text, value: b}
messages: []

id: files-group-parted
section: "3"
description: A blank line or a file of no group parts a group
input: |
  /a.png

  /b.png
  /c.txt
  /d.png
ast:
  - type: FileRefGroup
    group: image
    children:
      - {type: FileRef, path: /a.png, query: "", fragment: ""}
  - type: FileRefGroup
    group: image
    children:
      - {type: FileRef, path: /b.png, query: "", fragment: ""}
  - {type: FileRef, path: /c.txt, query: "", fragment: ""}
  - type: FileRefGroup
    group: image
    children:
      - {type: FileRef, path: /d.png, query: "", fragment: ""}
messages: []

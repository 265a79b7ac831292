id: files-image-extensions
section: "3"
description: Six extensions are images
input: |
  /a.png
  /a.jpg
  /a.jpeg
  /a.gif
  /a.webp
  /a.svg
ast:
  - type: FileRefGroup
    group: image
    children:
      - {type: FileRef, path: /a.png, query: "", fragment: ""}
      - {type: FileRef, path: /a.jpg, query: "", fragment: ""}
      - {type: FileRef, path: /a.jpeg, query: "", fragment: ""}
      - {type: FileRef, path: /a.gif, query: "", fragment: ""}
      - {type: FileRef, path: /a.webp, query: "", fragment: ""}
      - {type: FileRef, path: /a.svg, query: "", fragment: ""}
messages: []

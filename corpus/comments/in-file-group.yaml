id: comments-in-file-group
section: "1"
description: A comment does not part a file group
input: |
  /a.png
  # aside
  /b.png
ast:
  - type: FileRefGroup
    group: image
    children:
      - {type: FileRef, path: /a.png, query: "", fragment: ""}
      - {type: FileRef, path: /b.png, query: "", fragment: ""}
messages: []

id: files-not-an-extension
section: "3"
description: Only the end of the last part is an extension
input: |
  /png
  /a.png/b
  /a.png.zip
  /a?b.png
  /a.constructor
ast:
  - {type: FileRef, path: /png, query: "", fragment: ""}
  - {type: FileRef, path: /a.png/b, query: "", fragment: ""}
  - {type: FileRef, path: /a.png.zip, query: "", fragment: ""}
  - {type: FileRef, path: /a?b.png, query: ?b.png, fragment: ""}
  - {type: FileRef, path: /a.constructor, query: "", fragment: ""}
messages: []

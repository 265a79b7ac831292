id: files-attributes-no-space
section: "3"
description: Attributes may follow the path directly
input: |
  /a.txt{.x}
ast:
  - type: FileRef
    path: /a.txt
    query: ""
    fragment: ""
    attributes:
      - {key: class, value: [x]}
messages: []

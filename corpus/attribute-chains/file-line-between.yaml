id: attribute-chains-file-line-between
section: "5"
description: "Ruling: an attribute line between files does not end the group"
input: |
  /a.png
  {.x}{}
  /b.png
ast:
  - type: FileRefGroup
    group: image
    attributes: []
    children:
      - type: FileRef
        path: /a.png
        query: ""
        fragment: ""
        attributes:
          - {key: class, value: [x]}
      - type: FileRef
        path: /b.png
        query: ""
        fragment: ""
        attributes: []
messages: []

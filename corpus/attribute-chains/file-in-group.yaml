id: attribute-chains-file-in-group
section: "5"
description: On any line of a group the last block goes to the group
input: |
  /a.png {.x}{.y}
  ![b](c) {#z}
ast:
  - type: FileRefGroup
    group: image
    attributes:
      - {key: class, value: [y]}
      - {key: id, value: z}
    children:
      - type: FileRef
        path: /a.png
        query: ""
        fragment: ""
        attributes:
          - {key: class, value: [x]}
      - type: ImageBlock
        src: c
        attributes: []
        alt:
          - {type: Text, value: b}
messages: []

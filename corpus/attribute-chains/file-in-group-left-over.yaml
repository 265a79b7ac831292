id: attribute-chains-file-in-group-left-over
section: "5"
description: A line in a group takes two blocks
input: |
  /a.wav {.x}{.y}{.z}
ast:
  - type: FileRefGroup
    group: audio
    attributes:
      - {key: class, value: [z]}
    children:
      - type: FileRef
        path: /a.wav
        query: ""
        fragment: ""
        attributes:
          - {key: class, value: [y]}
messages:
  - {code: attributes-dropped, range: 1:8-1:12}

id: attribute-chains-file-alone
section: "5"
description: A file line in no group takes one block
input: |
  /a.txt {.x}{.y}

  ![b](c){.x}{.y}
ast:
  - type: FileRef
    path: /a.txt
    query: ""
    fragment: ""
    attributes:
      - {key: class, value: [y]}
  - type: ImageBlock
    src: c
    attributes:
      - {key: class, value: [y]}
    alt:
      - {type: Text, value: b}
messages:
  - {code: attributes-dropped, range: 1:8-1:12}
  - {code: attributes-dropped, range: 3:8-3:12}

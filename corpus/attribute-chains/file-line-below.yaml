id: attribute-chains-file-line-below
section: "5"
description: A file line's chain goes on over the line below
input: |
  ![a](b)
  {.x}
  /c.txt
  {.y}
ast:
  - type: ImageBlock
    src: b
    attributes:
      - {key: class, value: [x]}
    alt:
      - {type: Text, value: a}
  - type: FileRef
    path: /c.txt
    query: ""
    fragment: ""
    attributes:
      - {key: class, value: [y]}
messages: []

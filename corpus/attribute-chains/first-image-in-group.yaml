id: attribute-chains-first-image-in-group
section: "5"
description: An ImageBlock's block goes to the group that the next line forms
input: |
  ![a](b) {.x}
  ![c](d)
ast:
  - type: FileRefGroup
    group: image
    attributes:
      - {key: class, value: [x]}
    children:
      - type: ImageBlock
        src: b
        attributes: []
        alt:
          - {type: Text, value: a}
      - type: ImageBlock
        src: d
        attributes: []
        alt:
          - {type: Text, value: c}
messages: []

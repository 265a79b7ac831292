id: attribute-chains-item-three
section: "5"
description: Three blocks go to the last inline, the item and the List
input: |
  - [x] ``a`` {.x}{.y}{.z}
ast:
  - type: List
    kind: checklist
    start: null
    loose: false
    attributes:
      - {key: class, value: [z]}
    children:
      - type: TaskItem
        checked: true
        attributes:
          - {key: class, value: [y]}
        children:
          - type: CodeInline
            value: a
            attributes:
              - {key: class, value: [x]}
messages: []

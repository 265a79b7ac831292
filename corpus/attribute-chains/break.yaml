id: attribute-chains-break
section: "5"
description: A break takes one block, also from the line below
input: |
  --- {.x}
  {.y}
pages:
  - type: Page
    meta: null
    children: []
  - type: Page
    meta: null
    children:
      - type: ThematicBreak
        attributes:
          - {key: class, value: [y]}
messages:
  - {code: attributes-dropped, range: 1:5-1:9}

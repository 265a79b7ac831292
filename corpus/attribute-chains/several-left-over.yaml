id: attribute-chains-several-left-over
section: "5"
description: One message covers all blocks that are left over
input: |
  a {.x} {.y}{.z}
ast:
  - type: Paragraph
    attributes:
      - {key: class, value: [z]}
    children:
      - {type: Text, value: a}
messages:
  - {code: attributes-dropped, range: 1:3-1:12}

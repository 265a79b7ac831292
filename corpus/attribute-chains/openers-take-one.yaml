id: attribute-chains-openers-take-one
section: "5"
description: A fence opener and a named block take one block
input: |
  ```js {.x}{.y}
  ```
  :::n {.x}{.y}
  :::
ast:
  - type: CodeBlock
    language: js
    raw: ""
    attributes:
      - {key: class, value: [y]}
  - type: NamedBlock
    name: n
    attributes:
      - {key: class, value: [y]}
    children: []
messages:
  - {code: attributes-dropped, range: 1:7-1:11}
  - {code: attributes-dropped, range: 3:6-3:10}

id: fences-not-closers
section: "3"
description: Only the same three characters alone close a fence
input: |
  ```
  ````
  ```js
  ``` {.x}
  $$$
  ~~~
  ```
ast:
  - type: CodeBlock
    language: text
    raw: "````\n```js\n``` {.x}\n$$$\n~~~"
    attributes: []
messages: []

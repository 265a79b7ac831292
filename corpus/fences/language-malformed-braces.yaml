id: fences-language-malformed-braces
section: "3"
description: Braces that are no attributes are part of the language
input: |
  ```js {1,3}
  ```
ast:
  - type: CodeBlock
    language: js {1,3}
    raw: ""
    attributes: []
messages: []

id: fences-language-trimmed
section: "3"
description: The language is the trimmed text before the attributes
input: |
  ```  sh session  {#run}
  ```
ast:
  - type: CodeBlock
    language: sh session
    raw: ""
    attributes:
      - {key: id, value: run}
messages: []

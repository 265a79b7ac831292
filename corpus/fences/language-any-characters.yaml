id: fences-language-any-characters
section: "3"
description: "Ruling: any characters may stand in the language"
input: |
  ```c++/C#
  ```
ast:
  - {type: CodeBlock, language: c++/C#, raw: ""}
messages: []

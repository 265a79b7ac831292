id: fences-unclosed-code
section: "3"
description: Unclosed code runs to the end
input: |
  ebb

    ```sh {.x}
  a

  = b
ast:
  - type: Paragraph
    attributes: []
    children:
      - {type: Text, value: ebb}
  - type: CodeBlock
    language: sh
    raw: "a\n\n= b"
    attributes:
      - {key: class, value: [x]}
diagnostics:
  - {code: CDN-0001, level: warning}
messages:
  - {code: CDN-0001, range: 3:3-3:13}

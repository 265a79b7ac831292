id: spans-cross-bracket
section: "4"
description: An open bracket is an opener too
input: |
  **a [b** c](d)
ast:
  - type: Paragraph
    children:
      - type: Emphasis
        children:
          - {type: Text, value: "a [b"}
      - {type: Text, value: " c](d)"}
diagnostics:
  - {code: CDN-0014, level: warning}
messages:
  - {code: CDN-0014, range: 1:7-1:9}

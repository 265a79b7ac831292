id: spans-cross-one-of-two
section: "4"
description: Only an opener whose closer comes gets a message
input: |
  **a __b ~~c** d__
ast:
  - type: Paragraph
    children:
      - type: Emphasis
        children:
          - {type: Text, value: a __b ~~c}
      - {type: Text, value: " d__"}
diagnostics:
  - {code: CDN-0014, level: warning}
messages:
  - {code: CDN-0014, range: 1:12-1:14}

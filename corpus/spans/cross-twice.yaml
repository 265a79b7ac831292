id: spans-cross-twice
section: "4"
description: Each crossed opener gets a message
input: |
  **a __b ~~c** d~~ e__
ast:
  - type: Paragraph
    children:
      - type: Emphasis
        children:
          - {type: Text, value: a __b ~~c}
      - {type: Text, value: " d~~ e__"}
diagnostics:
  - {code: CDN-0014, level: warning}
  - {code: CDN-0014, level: warning}
messages:
  - {code: CDN-0014, range: 1:12-1:14}
  - {code: CDN-0014, range: 1:12-1:14}

id: spans-cross-two-brackets
section: "4"
description: Each crossed bracket gets a message
input: |
  **a [b [c** d](e) f](g)
ast:
  - type: Paragraph
    children:
      - type: Emphasis
        children:
          - {type: Text, value: "a [b [c"}
      - {type: Text, value: " d](e) f](g)"}
diagnostics:
  - {code: CDN-0014, level: warning}
  - {code: CDN-0014, level: warning}
messages:
  - {code: CDN-0014, range: 1:10-1:12}
  - {code: CDN-0014, range: 1:10-1:12}

id: hooks-variable-invalid-is-literal
section: "4"
description: With an invalid key, all up to the first closer is text
input: |
  {{**a** {{b}} **c** }}
ast:
  - type: Paragraph
    attributes: []
    children:
      - {type: Text, value: "{{**a** {{b}} "}
      - type: Emphasis
        attributes: []
        children:
          - {type: Text, value: c}
      - {type: Text, value: " }}"}
diagnostics:
  - {code: CDN-0015, level: warning}
messages:
  - {code: CDN-0015, range: 1:1-1:14}

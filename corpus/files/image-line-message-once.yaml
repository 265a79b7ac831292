id: files-image-line-message-once
section: "3"
description: A line that turns out to be a paragraph reports its fault once
input: |
  ![{{a b}}](c) d
ast:
  - type: Paragraph
    attributes: []
    children:
      - type: ImageInline
        src: c
        attributes: []
        alt:
          - {type: Text, value: "{{a b}}"}
      - {type: Text, value: " d"}
diagnostics:
  - {code: CDN-0015, level: warning}
messages:
  - {code: CDN-0015, range: 1:3-1:10}

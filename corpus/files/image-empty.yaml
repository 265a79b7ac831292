id: files-image-empty
section: "3"
description: Alt text and source may be empty
input: |
  ![]()
ast:
  - type: ImageBlock
    src: ""
    alt: []
messages: []

id: files-image-nested-brackets
section: "3"
description: Alt text and source may hold balanced brackets
input: |
  ![a [b] ``]``](c(1).png)
ast:
  - type: ImageBlock
    src: c(1).png
    alt:
      - {type: Text, value: "a [b] "}
      - {type: CodeInline, value: "]"}
messages: []

id: input-second-byte-order-mark
section: "1"
description: Only one byte order mark is skipped
input: "\uFEFF\uFEFF= Tide\n"
ast:
  - type: Paragraph
    children:
      - {type: Text, value: "\uFEFF= Tide"}
messages: []

id: input-byte-order-mark
section: "1"
description: A leading byte order mark is skipped
input: "\uFEFF= Tide\n"
ast:
  - type: Section
    level: 1
    heading:
      - {type: Text, value: Tide}
    children: []
messages: []

id: fences-math-opener-text
section: "3"
description: "Ruling: text after the math opener is the first line of raw"
input: |
  $$$ h = 2 {#h}
  + t
  $$$
ast:
  - type: MathBlock
    raw: "h = 2\n+ t"
    attributes:
      - {key: id, value: h}
messages: []

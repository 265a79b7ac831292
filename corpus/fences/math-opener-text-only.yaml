id: fences-math-opener-text-only
section: "3"
description: "Ruling: text after the math opener may be all of raw"
input: |
  $$$h
  $$$
ast:
  - {type: MathBlock, raw: h}
messages: []

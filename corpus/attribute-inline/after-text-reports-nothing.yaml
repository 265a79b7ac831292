id: attribute-inline-after-text-reports-nothing
section: "5"
description: A block that stays text gets no message for its repeats
input: |
  a {#x #y} b
ast:
  - type: Paragraph
    attributes: []
    children:
      - {type: Text, value: "a {#x #y} b"}
messages: []

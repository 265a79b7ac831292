id: named-blocks-opener-text
section: "3"
description: "Ruling: text on the opener is a Paragraph of that one line"
input: |
  :::log High **tide**
  at noon
  :::
ast:
  - type: NamedBlock
    name: log
    children:
      - type: Paragraph
        children:
          - {type: Text, value: "High "}
          - type: Emphasis
            children:
              - {type: Text, value: tide}
      - type: Paragraph
        children:
          - {type: Text, value: at noon}
messages: []

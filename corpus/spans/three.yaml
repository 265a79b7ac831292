id: spans-three
section: "4"
description: Reading goes two characters at a time
input: |
  ___a___
ast:
  - type: Paragraph
    children:
      - type: Strong
        children:
          - {type: Text, value: _a}
      - {type: Text, value: _}
messages: []

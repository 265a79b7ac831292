id: spans-inside-words
section: "4"
description: What surrounds a delimiter never matters
input: |
  sea__wall__s
ast:
  - type: Paragraph
    children:
      - {type: Text, value: sea}
      - type: Strong
        children:
          - {type: Text, value: wall}
      - {type: Text, value: s}
messages: []

id: input-nothing-substituted
section: "1"
description: Entities, HTML and punctuation stay as typed
input: |
  &amp; <b>"ebb"</b> -- it's...
ast:
  - type: Paragraph
    children:
      - {type: Text, value: "&amp; <b>\"ebb\"</b> -- it's..."}
messages: []

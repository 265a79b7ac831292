id: input-other-line-separators
section: "1"
description: Form feed and U+2028 end no line
input: "ebb\f\u2028\u2028flow\n"
ast:
  - type: Paragraph
    children:
      - {type: Text, value: "ebb\f\u2028\u2028flow"}
messages: []

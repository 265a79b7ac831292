id: input-no-normalisation
section: "1"
description: A combining accent stays apart from its letter
input: "mare\u0301e\n"
ast:
  - type: Paragraph
    children:
      - {type: Text, value: "mare\u0301e"}
messages: []

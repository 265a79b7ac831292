id: input-other-spaces-are-text
section: "1"
description: U+00A0, U+3000 and direction marks are not trimmed
input: "\u00A0\u200Eebb\u3000\n"
ast:
  - type: Paragraph
    children:
      - {type: Text, value: "\u00A0\u200Eebb\u3000"}
messages: []

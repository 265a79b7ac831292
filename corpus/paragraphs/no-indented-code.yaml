id: paragraphs-no-indented-code
section: "3"
description: Indentation makes no code block
input: "        ebb\n"
ast:
  - type: Paragraph
    children:
      - {type: Text, value: ebb}
messages: []

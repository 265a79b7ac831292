id: attribute-syntax-code-is-text
section: "5"
description: "Ruling: braces around code stay text"
input: |
  if (wet) { stay(); }
ast:
  - type: Paragraph
    attributes: []
    children:
      - {type: Text, value: "if (wet) { stay(); }"}
messages: []

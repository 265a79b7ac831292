id: spans-ends-with-paragraph
section: "4"
description: No span crosses a blank line
input: |
  **a

  b**
ast:
  - type: Paragraph
    children:
      - {type: Text, value: "**a"}
  - type: Paragraph
    children:
      - {type: Text, value: b**}
messages: []

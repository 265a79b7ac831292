id: paragraphs-fence-does-not-interrupt
section: "3"
description: A fence below text is read as inline code
input: |
  ebb
  ```
  flow
  ```
ast:
  - type: Paragraph
    children:
      - {type: Text, value: ebb}
      - {type: CodeInline, value: "`flow"}
      - {type: Text, value: "`"}
messages: []

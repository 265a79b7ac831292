id: spans-single-characters
section: "4"
description: A single delimiter character is text
input: |
  *a* _b_ ~c~ "d" 'e' `f` $g$ :h
ast:
  - type: Paragraph
    children:
      - {type: Text, value: "*a* _b_ ~c~ \"d\" 'e' `f` $g$ :h"}
messages: []

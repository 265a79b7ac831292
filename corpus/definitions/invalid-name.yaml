id: definitions-invalid-name
section: "3"
description: With an invalid name the line is an ordinary paragraph
input: |
  [^a b]: **c**

  [^a/b]: d

  [^a] : e
ast:
  - type: Paragraph
    children:
      - {type: Text, value: "[^a b]: "}
      - type: Emphasis
        children:
          - {type: Text, value: c}
  - type: Paragraph
    children:
      - {type: Text, value: "[^a/b]: d"}
  - type: Paragraph
    children:
      - {type: Text, value: "[^a] : e"}
messages: []

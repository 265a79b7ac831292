id: links-no-link
section: "4"
description: Brackets that form no link are text, and markup in them works
input: |
  [@a] [^b] [c] (d) [**e**]
ast:
  - type: Paragraph
    children:
      - {type: Text, value: "[@a] [^b] [c] (d) ["}
      - type: Emphasis
        children:
          - {type: Text, value: e}
      - {type: Text, value: "]"}
messages: []

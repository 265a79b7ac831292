id: spans-spaces-at-line-ending
section: "4"
description: A line ending next to a delimiter leaves no space inside
input: "__\ \na\ \n__\n"
ast:
  - type: Paragraph
    children:
      - type: Strong
        children:
          - {type: Text, value: a}
messages: []

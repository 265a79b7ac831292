id: escapes-all
section: "4"
description: Each escapable character gives itself
input: |
  \=\#\*\_\~\`\$\[\]\(\)\!\{\}\:\-\>\/\\\|\"\'\^
ast:
  - type: Paragraph
    attributes: []
    children:
      - {type: Text, value: "=#*_~`$[]()!{}:->/\\|\"'^"}
messages: []

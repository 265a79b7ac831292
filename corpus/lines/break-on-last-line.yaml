id: lines-break-on-last-line
section: "4"
description: "Ruling: on a block's last line the backslash is text"
input: "ebb\\\ \n\n- flow\\\n- slack\\"
ast:
  - type: Paragraph
    children:
      - {type: Text, value: ebb\}
  - type: List
    kind: bullet
    start: null
    loose: false
    children:
      - type: ListItem
        children:
          - {type: Text, value: flow\}
      - type: ListItem
        children:
          - {type: Text, value: slack\}
messages: []

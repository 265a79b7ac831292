id: lists-trailing-blank
section: "3"
description: Blank lines at the end loosen nothing
input: "- a\n\n \ \n\n"
ast:
  - type: List
    kind: bullet
    start: null
    loose: false
    children:
      - type: ListItem
        children:
          - {type: Text, value: a}
messages: []

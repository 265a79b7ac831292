id: lists-spaces-after-marker
section: "3"
description: Spaces after the marker and at the end are dropped
input: "-    a \ \n"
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

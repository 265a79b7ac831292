id: lists-left-of-first
section: "3"
description: A marker left of the first one joins its List
input: "    - a\n  - b\n- c\n"
ast:
  - type: List
    kind: bullet
    start: null
    loose: false
    children:
      - type: ListItem
        children:
          - {type: Text, value: a}
      - type: ListItem
        children:
          - {type: Text, value: b}
      - type: ListItem
        children:
          - {type: Text, value: c}
messages: []

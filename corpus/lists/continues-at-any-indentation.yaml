id: lists-continues-at-any-indentation
section: "3"
description: A line below the text continues it at any indentation
input: "- a\ \nb\ \n        c\n"
ast:
  - type: List
    kind: bullet
    start: null
    loose: false
    children:
      - type: ListItem
        children:
          - {type: Text, value: a b c}
messages: []

id: lists-text-is-inline
section: "3"
description: The text after a marker starts no block
input: |
  - - a
  - = b
  - ---
  - /c.png
  - | d |
  - :::e
  - ![f](g)
ast:
  - type: List
    kind: bullet
    start: null
    loose: false
    children:
      - type: ListItem
        children:
          - {type: Text, value: "- a"}
      - type: ListItem
        children:
          - {type: Text, value: = b}
      - type: ListItem
        children:
          - {type: Text, value: ---}
      - type: ListItem
        children:
          - {type: Text, value: /c.png}
      - type: ListItem
        children:
          - {type: Text, value: "| d |"}
      - type: ListItem
        children:
          - {type: Text, value: :::e}
      - type: ListItem
        children:
          - type: ImageInline
            src: g
            alt:
              - {type: Text, value: f}
messages: []

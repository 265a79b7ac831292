id: comments-after-blank-in-list
section: "1"
description: A comment at column 0 after a blank line does not end a list
input: |
  - ebb

  # aside
    flow
ast:
  - type: List
    kind: bullet
    start: null
    loose: true
    children:
      - type: ListItem
        children:
          - type: Paragraph
            children:
              - {type: Text, value: ebb}
          - type: Paragraph
            children:
              - {type: Text, value: flow}
messages: []

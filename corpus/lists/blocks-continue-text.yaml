id: lists-blocks-continue-text
section: "3"
description: Block openers directly below the text continue it
input: |
  - a
    = b
    | c |
  ---
pages:
  - type: Page
    meta: null
    children:
      - type: List
        kind: bullet
        start: null
        loose: false
        children:
          - type: ListItem
            children:
              - {type: Text, value: a= b| c |---}
messages: []

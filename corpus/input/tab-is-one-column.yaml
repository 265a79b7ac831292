id: input-tab-is-one-column
section: "1"
description: A tab and one space indent equally
input: "- tide\n\t- ebb\n - flow\n"
ast:
  - type: List
    kind: bullet
    start: null
    loose: false
    children:
      - type: ListItem
        children:
          - {type: Text, value: tide}
          - type: List
            kind: bullet
            start: null
            loose: false
            children:
              - type: ListItem
                children:
                  - {type: Text, value: ebb}
              - type: ListItem
                children:
                  - {type: Text, value: flow}
messages: []

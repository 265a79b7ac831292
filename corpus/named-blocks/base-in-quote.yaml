id: named-blocks-base-in-quote
section: "3"
description: In a quote the base counts from the mark's space
input: |
  > :::a
  >     - x
  >
  >     - y
  > :::
ast:
  - type: QuoteBlock
    children:
      - type: NamedBlock
        name: a
        children:
          - type: List
            kind: bullet
            start: null
            loose: false
            children:
              - type: ListItem
                children:
                  - {type: Text, value: x}
          - type: List
            kind: bullet
            start: null
            loose: false
            children:
              - type: ListItem
                children:
                  - {type: Text, value: y}
messages: []

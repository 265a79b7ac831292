id: input-tab-after-marker
section: "1"
description: A tab serves as a marker's space
input: "=\tTide\n-\tebb\n"
ast:
  - type: Section
    level: 1
    heading:
      - {type: Text, value: Tide}
    children:
      - type: List
        kind: bullet
        start: null
        loose: false
        children:
          - type: ListItem
            children:
              - {type: Text, value: ebb}
messages: []

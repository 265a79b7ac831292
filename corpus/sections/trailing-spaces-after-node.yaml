id: sections-trailing-spaces-after-node
section: "3"
description: Trailing spaces stay after an inline node too
input: "= **Tide**\ \n"
ast:
  - type: Section
    level: 1
    heading:
      - type: Emphasis
        children:
          - {type: Text, value: Tide}
      - {type: Text, value: " "}
    children: []
messages: []

id: sections-empty
section: "3"
description: A heading may be empty
input: "== \ \n"
ast:
  - type: Section
    level: 2
    heading: []
    children: []
messages: []

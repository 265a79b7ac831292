id: sections-trailing-spaces
section: "3"
description: A heading keeps its trailing spaces
input: "= Tide  \ \n"
ast:
  - type: Section
    level: 1
    heading:
      - {type: Text, value: "Tide   "}
    children: []
messages: []

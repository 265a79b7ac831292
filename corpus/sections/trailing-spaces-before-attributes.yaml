id: sections-trailing-spaces-before-attributes
section: "3"
description: Trailing spaces go when attributes follow
input: "= Tide   {#t} \ \n"
ast:
  - type: Section
    level: 1
    attributes:
      - {key: id, value: t}
    heading:
      - {type: Text, value: Tide}
    children: []
messages: []

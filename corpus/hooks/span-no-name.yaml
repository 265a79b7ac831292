id: hooks-span-no-name
section: "4"
description: Two colons with no name are text
input: ":: a ::é ::\n"
ast:
  - type: Paragraph
    children:
      - {type: Text, value: ":: a ::é ::"}
messages: []

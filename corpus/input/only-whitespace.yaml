id: input-only-whitespace
section: "1"
description: Blank lines yield no node
input: " \ \n\t\n\n"
pages:
  - type: Page
    meta: null
    children: []
messages: []

id: input-empty
section: "1"
description: Empty input is one empty Page
input: ""
pages:
  - type: Page
    meta: null
    children: []
messages: []

id: meta-letter-case
section: "3"
description: The format may be in any letter case
input: |
  ~~~JSON
  {"berth": 4}
  ~~~
pages:
  - type: Page
    meta: {type: Meta, format: json, raw: "{\"berth\": 4}\n"}
    children: []
messages: []

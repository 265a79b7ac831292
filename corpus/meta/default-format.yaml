id: meta-default-format
section: "3"
description: The format defaults to yaml, and each line of raw ends in a line feed
input: "~~~\nport: Hull\n\n  berth: 4\ \n~~~\n"
pages:
  - type: Page
    meta: {type: Meta, format: yaml, raw: "port: Hull\n\n  berth: 4\ \n"}
    children: []
messages: []

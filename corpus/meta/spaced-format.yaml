id: meta-spaced-format
section: "3"
description: Spaces around the format do not count
input: "~~~ Toml\ \nberth = 4\n~~~\n"
pages:
  - type: Page
    meta: {type: Meta, format: toml, raw: "berth = 4\n"}
    children: []
messages: []

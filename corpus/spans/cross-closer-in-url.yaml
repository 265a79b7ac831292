id: spans-cross-closer-in-url
section: "4"
description: What stands in a URL is no closer
input: |
  **a __b** [c](d__e)
ast:
  - type: Paragraph
    children:
      - type: Emphasis
        children:
          - {type: Text, value: a __b}
      - {type: Text, value: " "}
      - type: Link
        kind: external
        href: d__e
        target: ""
        children:
          - {type: Text, value: c}
messages: []

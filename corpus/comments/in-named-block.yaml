id: comments-in-named-block
section: "1"
description: A comment is one in a named block too
input: |
  :::log
    # aside
  :::
ast:
  - type: NamedBlock
    name: log
    children: []
messages: []

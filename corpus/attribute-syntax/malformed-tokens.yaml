id: attribute-syntax-malformed-tokens
section: "5"
description: "Ruling: one malformed token makes the braces text"
input: |
  a {.x #}

  b {.}

  c {1k}

  d {=v}

  e {.x=y}

  f {k=v"w}

  g {k, l}
ast:
  - type: Paragraph
    attributes: []
    children:
      - {type: Text, value: "a {.x #}"}
  - type: Paragraph
    attributes: []
    children:
      - {type: Text, value: "b {.}"}
  - type: Paragraph
    attributes: []
    children:
      - {type: Text, value: "c {1k}"}
  - type: Paragraph
    attributes: []
    children:
      - {type: Text, value: "d {=v}"}
  - type: Paragraph
    attributes: []
    children:
      - {type: Text, value: "e {.x=y}"}
  - type: Paragraph
    attributes: []
    children:
      - {type: Text, value: 'f {k=v"w}'}
  - type: Paragraph
    attributes: []
    children:
      - {type: Text, value: "g {k, l}"}
messages: []

id: links-kinds
section: "4"
description: The sigil gives the kind, and is no part of the target
input: |
  [a](u)[b][p/q.r][c][#t/u][d][^n][e][@k]
ast:
  - type: Paragraph
    children:
      - type: Link
        kind: external
        href: u
        target: ""
        children:
          - {type: Text, value: a}
      - type: Link
        kind: page
        href: ""
        target: p/q.r
        children:
          - {type: Text, value: b}
      - type: Link
        kind: tag
        href: ""
        target: t/u
        children:
          - {type: Text, value: c}
      - type: Link
        kind: ref
        href: ""
        target: n
        children:
          - {type: Text, value: d}
      - type: Link
        kind: cite
        href: ""
        target: k
        children:
          - {type: Text, value: e}
messages: []

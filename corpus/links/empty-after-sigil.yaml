id: links-empty-after-sigil
section: "4"
description: The target after a sigil may be empty
input: |
  [a][#] [b][^] [c][@]
ast:
  - type: Paragraph
    children:
      - type: Link
        kind: tag
        href: ""
        target: ""
        children:
          - {type: Text, value: a}
      - {type: Text, value: " "}
      - type: Link
        kind: ref
        href: ""
        target: ""
        children:
          - {type: Text, value: b}
      - {type: Text, value: " "}
      - type: Link
        kind: cite
        href: ""
        target: ""
        children:
          - {type: Text, value: c}
messages: []

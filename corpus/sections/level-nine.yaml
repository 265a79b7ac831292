id: sections-level-nine
section: "3"
description: Nine signs are the deepest heading
input: |
  ========= Deep
ast:
  - type: Section
    level: 9
    heading:
      - {type: Text, value: Deep}
    children: []
messages: []

id: lists-only-parted-item-wraps
section: "3"
description: Only the item with the blank line wraps its text
input: |
  - [x] a
  - [ ] b

    c
  - [ ] d
ast:
  - type: List
    kind: checklist
    start: null
    loose: true
    children:
      - type: TaskItem
        checked: true
        children:
          - {type: Text, value: a}
      - type: TaskItem
        checked: false
        children:
          - type: Paragraph
            children:
              - {type: Text, value: b}
          - type: Paragraph
            children:
              - {type: Text, value: c}
      - type: TaskItem
        checked: false
        children:
          - {type: Text, value: d}
messages: []

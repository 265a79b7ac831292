id: lists-task-markers
section: "3"
description: Four spellings make a TaskItem
input: |
  - [ ] a
  - [] b
  - [x] c
  - [X] d
ast:
  - type: List
    kind: checklist
    start: null
    loose: false
    children:
      - type: TaskItem
        checked: false
        children:
          - {type: Text, value: a}
      - type: TaskItem
        checked: false
        children:
          - {type: Text, value: b}
      - type: TaskItem
        checked: true
        children:
          - {type: Text, value: c}
      - type: TaskItem
        checked: true
        children:
          - {type: Text, value: d}
messages: []

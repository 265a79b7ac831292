id: lists-task-empty
section: "3"
description: A TaskItem may be empty
input: "- [x]\ \n"
ast:
  - type: List
    kind: checklist
    start: null
    loose: false
    children:
      - type: TaskItem
        checked: true
        children: []
messages: []

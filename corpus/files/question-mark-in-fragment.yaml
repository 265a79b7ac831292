id: files-question-mark-in-fragment
section: "3"
description: A question mark in the fragment starts no query
input: |
  /log#a?b#c
ast:
  - {type: FileRef, path: /log, query: "", fragment: a?b#c}
messages: []

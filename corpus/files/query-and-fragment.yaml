id: files-query-and-fragment
section: "3"
description: The path keeps the query and loses the fragment
input: |
  /log.txt?day=2#noon
ast:
  - {type: FileRef, path: /log.txt?day=2, query: ?day=2, fragment: noon}
messages: []

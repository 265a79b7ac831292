id: files-any-characters-in-query
section: "3"
description: The reserved characters may stand after a question mark or hash
input: |
  /log?t=1:2|*#<a>
ast:
  - {type: FileRef, path: /log?t=1:2|*, query: ?t=1:2|*, fragment: <a>}
messages: []

id: files-unicode-path
section: "3"
description: A path may hold any letters, and no markup
input: "/Küste/__潮__(1)\n"
ast:
  - {type: FileRef, path: /Küste/__潮__(1), query: "", fragment: ""}
messages: []

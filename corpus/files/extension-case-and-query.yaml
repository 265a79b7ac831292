id: files-extension-case-and-query
section: "3"
description: Letter case, query and fragment do not change the group
input: |
  /a.PNG?as=b.mp4#c.wav
ast:
  - type: FileRefGroup
    group: image
    children:
      - {type: FileRef, path: /a.PNG?as=b.mp4, query: ?as=b.mp4, fragment: c.wav}
messages: []

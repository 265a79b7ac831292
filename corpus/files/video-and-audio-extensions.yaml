id: files-video-and-audio-extensions
section: "3"
description: Video and audio lines form a group each
input: |
  /a.mp4
  /a.avi
  /a.mov
  /a.mp3
  /a.wav
  /a.aac
  /a.ogg
ast:
  - type: FileRefGroup
    group: video
    children:
      - {type: FileRef, path: /a.mp4, query: "", fragment: ""}
      - {type: FileRef, path: /a.avi, query: "", fragment: ""}
      - {type: FileRef, path: /a.mov, query: "", fragment: ""}
  - type: FileRefGroup
    group: audio
    children:
      - {type: FileRef, path: /a.mp3, query: "", fragment: ""}
      - {type: FileRef, path: /a.wav, query: "", fragment: ""}
      - {type: FileRef, path: /a.aac, query: "", fragment: ""}
      - {type: FileRef, path: /a.ogg, query: "", fragment: ""}
messages: []

id: files-plain
section: "3"
description: A file of no known group stands alone
input: "/charts/hull.pdf \ \n/charts/dover.pdf\n"
ast:
  - {type: FileRef, path: /charts/hull.pdf, query: "", fragment: ""}
  - {type: FileRef, path: /charts/dover.pdf, query: "", fragment: ""}
messages: []

id: fences-closer-at-end-of-input
section: "3"
description: The closer needs no line ending
input: "```\na\n```"
ast:
  - {type: CodeBlock, language: text, raw: a}
messages: []

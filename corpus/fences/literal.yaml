id: fences-literal
section: "3"
description: Content is literal, blank lines included
input: "```\n\n= a \\* {.x}\ \n\n---\n\n```\n"
ast:
  - type: CodeBlock
    language: text
    raw: "\n= a \\* {.x}\ \n\n---\n"
    attributes: []
messages: []

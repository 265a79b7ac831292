id: fences-unclosed-trailing-blank
section: "3"
description: Blank lines at the end belong to an unclosed fence
input: "```\na\n\n"
ast:
  - {type: CodeBlock, language: text, raw: "a\n"}
diagnostics:
  - {code: CDN-0001, level: warning}
messages:
  - {code: CDN-0001, range: 1:1-1:4}

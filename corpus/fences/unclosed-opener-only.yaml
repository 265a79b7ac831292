id: fences-unclosed-opener-only
section: "3"
description: An opener may be the whole input
input: "```"
ast:
  - {type: CodeBlock, language: text, raw: ""}
diagnostics:
  - {code: CDN-0001, level: warning}
messages:
  - {code: CDN-0001, range: 1:1-1:4}

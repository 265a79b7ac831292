id: input-nul-in-fence
section: "1"
description: U+0000 reads as U+FFFD in a fence too
input: "```\na\0\n```\n"
ast:
  - {type: CodeBlock, language: text, raw: "a\uFFFD"}
messages: []

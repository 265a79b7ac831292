id: fences-top-level-indentation-kept
section: "3"
description: Outside containers the opener's indentation is not removed
input: "  ```\n  a\n  ```\n"
ast:
  - {type: CodeBlock, language: text, raw: "  a"}
messages: []

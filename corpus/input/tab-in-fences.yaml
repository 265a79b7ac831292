id: input-tab-in-fences
section: "1"
description: Code, math and meta fences keep their tabs
input: "~~~\na:\t1\n~~~\n```\n\tb\n```\n$$$\nc\td\n$$$\n"
pages:
  - type: Page
    meta: {type: Meta, format: yaml, raw: "a:\t1\n"}
    children:
      - {type: CodeBlock, language: text, raw: "\tb"}
      - {type: MathBlock, raw: "c\td"}
messages: []

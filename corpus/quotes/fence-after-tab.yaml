id: quotes-fence-after-tab
section: "3"
description: A tab may be the mark's space before a fence's content
input: ">\t```\n>\t\ta\n>\t```\n"
ast:
  - type: QuoteBlock
    children:
      - {type: CodeBlock, language: text, raw: "\ta"}
messages: []

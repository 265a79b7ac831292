id: paragraphs-no-blank-line-needed
section: "3"
description: "Ruling: a heading, closing fence, file line, table or quote needs no blank line after it"
input: |
  = Log
  ```
  a
  ```
  /b.txt
  | c |
  > d
  e
ast:
  - type: Section
    level: 1
    heading:
      - {type: Text, value: Log}
    children:
      - {type: CodeBlock, language: text, raw: a}
      - {type: FileRef, path: /b.txt, query: "", fragment: ""}
      - type: Table
        kind: simple
        columns:
          - {type: Column, align: left}
        head: []
        body:
          - type: Row
            children:
              - type: Cell
                row: 0
                column: 0
                children:
                  - {type: Text, value: c}
      - type: QuoteBlock
        children:
          - type: Paragraph
            children:
              - {type: Text, value: d}
      - type: Paragraph
        children:
          - {type: Text, value: e}
messages: []

id: paragraphs-indented-blocks
section: "3"
description: Indentation does not change what a block is
input: "     = Log\n   /a.txt\n  | b |\n    > c\n"
ast:
  - type: Section
    level: 1
    heading:
      - {type: Text, value: Log}
    children:
      - {type: FileRef, path: /a.txt, query: "", fragment: ""}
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
                  - {type: Text, value: b}
      - type: QuoteBlock
        children:
          - type: Paragraph
            children:
              - {type: Text, value: c}
messages: []

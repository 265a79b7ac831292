id: quotes-holds-blocks
section: "3"
description: A quote holds any block
input: |
  > | a |
  > /b.ogg
  > [^c]: d
ast:
  - type: QuoteBlock
    children:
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
                  - {type: Text, value: a}
      - type: FileRefGroup
        group: audio
        children:
          - {type: FileRef, path: /b.ogg, query: "", fragment: ""}
      - type: RefDefinition
        id: c
        children:
          - {type: Text, value: d}
messages: []

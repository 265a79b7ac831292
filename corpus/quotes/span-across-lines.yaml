id: quotes-span-across-lines
section: "3"
description: Spans and code go on over the marks
input: |
  > **a
  > b** ``c
  >   d``
ast:
  - type: QuoteBlock
    children:
      - type: Paragraph
        children:
          - type: Emphasis
            children:
              - {type: Text, value: ab}
          - {type: Text, value: " "}
          - {type: CodeInline, value: cd}
messages: []

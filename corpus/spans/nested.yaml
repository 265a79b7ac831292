id: spans-nested
section: "4"
description: All kinds nest in each other
input: |
  ""a ''b ~~c __d **e**__~~''""
ast:
  - type: Paragraph
    children:
      - type: QuoteInline
        kind: double
        children:
          - {type: Text, value: "a "}
          - type: QuoteInline
            kind: single
            children:
              - {type: Text, value: "b "}
              - type: Strikethrough
                children:
                  - {type: Text, value: "c "}
                  - type: Strong
                    children:
                      - {type: Text, value: "d "}
                      - type: Emphasis
                        children:
                          - {type: Text, value: e}
messages: []
